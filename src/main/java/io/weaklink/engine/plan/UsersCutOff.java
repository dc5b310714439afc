package io.weaklink.engine.plan;

import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.Evaluator;
import io.weaklink.engine.Importance;
import io.weaklink.engine.SiteEvaluator;
import io.weaklink.engine.UpDown;
import java.util.stream.DoubleStream;

/**
 * The share of all users that is cut off, as the unreliability of one {@link Goal}. It too is linear in each element.
 */
public final class UsersCutOff implements Evaluator {
    private final SiteEvaluator sites;
    private final double[] shares;

    /** With so many users at each node. */
    public UsersCutOff(SiteEvaluator sites, double[] users) {
        this.sites = sites;
        double total = DoubleStream.of(users).sum();
        shares = DoubleStream.of(users).map(own -> own / total).toArray();
    }

    @Override
    public Importance importance(ElementProbabilities probabilities) {
        SiteEvaluator.Reading reading = sites.read(probabilities, shares);
        double lost = reading.usersCutOff(shares);
        Importance importance = new Importance(reading.birnbaum().length, new UpDown(Math.max(0, 1 - lost), lost));
        for (int element = 0; element < reading.birnbaum().length; element++) {
            double birnbaum = reading.birnbaum()[element];
            importance.set(element, Math.max(0, lost - birnbaum * probabilities.down(element)), birnbaum);
        }
        return importance;
    }

    @Override
    public boolean isExact() {
        return sites.isExact();
    }
}
