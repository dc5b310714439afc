package io.weaklink.engine;

/** Every site's unreliability, to be asked again and again with other figures, as of an {@link Evaluator}. */
public interface SiteEvaluator {
    /**
     * What the figures give.
     *
     * @param unreliability for each node
     * @param birnbaum for each element, the users cut off while it is down less those cut off while it is up
     */
    @SuppressWarnings("ArrayRecordComponent") // Readings are neither compared nor changed.
    record Reading(double[] unreliability, double[] birnbaum) {
        public double usersCutOff(double[] users) {
            double sum = 0;
            for (int node = 0; node < users.length; node++) {
                sum += users[node] * unreliability[node];
            }
            return sum;
        }
    }

    /** For each node. */
    double[] unreliabilities(ElementProbabilities probabilities);

    /** With so many users at each node. */
    Reading read(ElementProbabilities probabilities, double[] users);

    boolean isExact();
}
