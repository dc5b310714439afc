package io.weaklink.cli;

import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.weaklink.cli.output.ExitStatus;
import io.weaklink.format.NetworkFiles;
import io.weaklink.testing.Networks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a plan assumes of new links and prices, and what it says of that. */
class PlanInputsTest {
    @TempDir
    Path folder;

    /** Three located sites in a row, a - b - c, whose links have these two columns of figures. */
    private String plan(String columns, String first, String second) throws IOException {
        Path file = Files.writeString(folder.resolve("row.csv"), """
                kind,id,source,target,latitude,longitude,%s
                node,a,,,50,30,,
                node,b,,,51,30,,
                node,c,,,52,30,,
                link,,a,b,,,%s
                link,,b,c,,,%s
                """.formatted(columns, first, second));
        return "plan " + file + " --from a --to c --budget 1000 ";
    }

    private static final String NEW_LINK = "--max-copies 1 --suggest-links --cost-per-km 1 ";

    @Test
    void aSuggestedLinkFailsAsOftenPerKmOfGreatCircle() throws IOException {
        JsonNode plan = Outcome.json(plan("mtbf,mttr", "999,1", "999,1") + NEW_LINK + "--strict");
        // Twice as long, so it has γ = 2/999, to the four digits that are kept.
        assertThat(plan.get("unreliability").asDouble() / (0.001999 * 2 / 1001)).isCloseTo(1, within(1e-3));
    }

    @Test
    void withNoRatesItHasTheFiguresOfTheMedianLink() throws IOException {
        JsonNode plan = Outcome.json(plan("availability,type", "0.999,x", "0.9999,x") + NEW_LINK + "--strict");
        assertClose(plan.get("unreliability").asDouble(), 0.0010999 * 0.001);
        assertThat(plan.get("assumptions").toString()).contains("median link: availability 0.999");
    }

    @Test
    void aFlagThatOnlyTheNewLinkNeedsGetsNoWarning() throws IOException {
        String plan = plan("availability,type", "0.9,x", "0.9,x");
        assertClose(
                Outcome.json(plan + NEW_LINK + "--link-availability 0.5 --strict")
                        .get("unreliability")
                        .asDouble(),
                0.095);
        assertThat(Outcome.of(plan + "--link-availability 0.5").err()).contains("changes nothing");
    }

    @Test
    void aGuessForANewLinkIsAWarningAndStopsStrictBeforeAnythingIsWritten() throws IOException {
        Path offers = Files.writeString(folder.resolve("offers.csv"), "source,target\na,c\n");
        String plan = plan("availability,type", "0.9,x", "0.9,x") + "--max-copies 1 --candidates " + offers;
        assertThat(Outcome.of(plan).err()).contains("0.99 is assumed for the new link a--c");
        assertThat(Outcome.of(plan + " --strict -o " + folder.resolve("new.json"))
                        .status())
                .isEqualTo(ExitStatus.WRONG_INPUT);
        assertThat(folder.resolve("new.json")).doesNotExist();
    }

    @Test
    void aForgottenPriceIsAWarning() throws IOException {
        assertThat(Outcome.of(plan("availability,cost", "0.9,100000", "0.9,")).err())
                .contains("buys link b--c at 1 a copy");
        assertThat(Outcome.of(plan("availability,cost", "0.9,", "0.9,")).err()).isEmpty();
        assertThat(Outcome.of(plan("availability,cost", "0.9,1500.5", "0.9,100000")
                                .replace("1000 ", "2000 "))
                        .out())
                .contains("costs 1,500.5,");
    }

    @Test
    void aCableWithNoRepairTimeNamesTheFlagsToGive() throws IOException {
        assertThat(Outcome.of(plan("type,length", "x,5", "x,5") + "--cuts-per-1000km 3")
                        .err())
                .contains("from its length, but has no MTTR", "--link-mttr");
        assertThat(Outcome.of(plan("type,length", "x,5", "x,5") + "--cuts-per-1000km 3 --link-mttr 8")
                        .err())
                .contains("length is not read");
    }

    /** This warning comes only with the analysis of the plan, after all that the flags and files cause. */
    @Test
    void strictWritesNoFileWhenALateWarningStopsIt() throws IOException {
        Path network = folder.resolve("groups.json");
        NetworkFiles.write(Networks.withManyDistinctGroups(), network);
        Path planned = folder.resolve("planned.json");
        String command = "plan " + network + " --from s --to t --target 0.5 -o " + planned;

        Outcome strict = Outcome.of(command + " --strict");

        assertThat(strict.err()).contains("stopped by --strict", "outages a year");
        assertThat(planned).doesNotExist();
        assertThat(Outcome.of(command).status()).isZero();
        assertThat(planned).exists();
    }
}
