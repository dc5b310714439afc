package io.weaklink.cli.command;

import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Ranking;
import io.weaklink.cli.job.Job;
import io.weaklink.cli.job.ResultMap;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.output.Report;
import io.weaklink.cli.report.MapResults;
import io.weaklink.cli.report.RankReport;
import io.weaklink.network.Direction;
import io.weaklink.render.Summary;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The importance of every element. */
final class RankCommand extends QuestionCommand {

    RankCommand() {
        super("rank", "The weak links: which elements cause the downtime.", """
                weaklink rank topologies/dispatch.graphml --from Yasinia --to-any Kyiv,Vinnytsia
                weaklink rank map.graphml --from A --to B --cuts-per-1000km 2 --link-mttr 24 --top 5
                weaklink rank map.graphml --from A --to B -o results.geojson
                """, Flag.TOP, Flag.OUTPUT);
    }

    @Override
    Report answer(Job job) {
        Optional<ResultMap> map = ResultMap.askedOf(job);
        Analyzer analyzer = job.analyzer();
        List<Direction> directions = job.directions().named();
        int top = job.top();
        List<Ranking> worstFirst = directions.stream()
                .map(analyzer::rank)
                .sorted(Comparator.comparingDouble(
                        ranking -> -ranking.reliability().unreliability()))
                .toList();
        if (map.isPresent() && worstFirst.size() > 1) {
            job.warn("A map holds one direction, so it has the worst: "
                    + Summary.title(worstFirst.get(0).reliability().direction())
                    + ". For another, give --from and --to.");
        }
        map.ifPresent(file -> file.write(MapResults.of(worstFirst.get(0))::on));
        return RankReport.of(worstFirst, top);
    }
}
