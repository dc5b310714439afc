package io.weaklink.render.report;

import io.weaklink.analysis.Plan;
import io.weaklink.analysis.Reliability;
import io.weaklink.analysis.Verdict;
import io.weaklink.render.Banner;
import io.weaklink.render.Facts;
import io.weaklink.render.Findings;
import io.weaklink.render.Listing;
import io.weaklink.render.Listings;
import io.weaklink.render.Markup;
import io.weaklink.render.PlanWords;
import io.weaklink.render.Resources;
import io.weaklink.render.SiteWords;
import io.weaklink.render.Summary;
import io.weaklink.render.Words;
import io.weaklink.render.chart.Chart;
import io.weaklink.render.chart.Plot;
import io.weaklink.render.map.Picture;
import io.weaklink.render.map.Scene;
import io.weaklink.render.paint.Palette;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One page that needs no network, and no script to be read or printed; its script adds sorting, zoom and hovering. */
public final class HtmlReport {
    /** The rows beyond these are folded away until a reader asks for them. */
    private static final int ROWS_SHOWN = 15;

    private static final int MOST_NAMES = 30;
    private static final int CHART_WIDTH = 600;
    private static final int CHART_HEIGHT = 230;

    private final StringBuilder html = new StringBuilder();
    private final Findings findings;
    private final Scene scene;

    private HtmlReport(Findings findings) {
        this.findings = findings;
        scene = new Scene(findings);
    }

    public static String of(ReportContents contents) {
        return new HtmlReport(contents.findings()).page(contents);
    }

    private String page(ReportContents contents) {
        String name = contents.name();
        List<Reliability> all = contents.all();
        String title = findings.title().orElseThrow();
        String script = resource("report.js");
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .append("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; ")
                .append("style-src 'unsafe-inline'; img-src data:; script-src 'sha256-" + digest(script) + "'\">\n")
                .append("<link rel=\"icon\" href=\"data:,\">\n");
        tag("title", "", title + " · " + name);
        html.append("<style>\n" + resource("report.css") + scaleStyles() + "</style>\n</head>\n<body>\n<header>\n");
        tag("p", "note", "Reliability report · " + name + " · " + Words.size(findings.network()));
        tag("h1", "", title);
        html.append("</header>\n");
        verdict(all);
        map(Picture.forAPage(scene, contents.layout(), name));
        plan(contents.plan(), contents.whyNoPlan());
        if (findings.isForAllSites()) {
            table(
                    "sites",
                    "Sites, the worst first",
                    Objects.requireNonNull(findings.whole()).table());
        }
        table("weak-links", "Weak links", findings.weakLinkTable());
        if (all.size() > 1 && !findings.isForAllSites()) {
            table("directions", "All directions", Listings.directions(all, 0));
        }
        table("cuts", "Cuts", findings.cutTable());
        table("paths", "Paths", findings.pathTable());
        assumptions();
        return html + "<script>" + script + "</script>\n</body>\n</html>\n";
    }

    private void verdict(List<Reliability> all) {
        Reliability result =
                findings.ranking() == null ? null : findings.ranking().reliability();
        html.append("<section id=\"verdict\">\n");
        if (result != null && all.size() > 1) {
            boolean weakest = all.get(0).unreliability() <= result.unreliability() * (1 + 1e-9);
            tag(
                    "p",
                    "",
                    (weakest ? "This is the weakest of " : "The network has ") + Words.count(all.size(), "direction")
                            + ". " + Summary.tally(all));
        }
        if (!findings.down().isEmpty()) {
            tag("p", "what-if", Summary.whatIf(findings.down()));
        }
        Banner banner = Banner.of(findings).orElseThrow();
        tag(
                "p",
                "verdict " + banner.tone().map(Verdict::toString).orElse("none").replace(' ', '-'),
                banner.text());
        findings.disruption()
                .ifPresent(found ->
                        SiteWords.disruption(found, MOST_NAMES).forEach(sentence -> tag("p", "what-if", sentence)));
        html.append("<dl>\n");
        List<Facts.Fact> facts = findings.facts();
        List<Facts.Fact> before = findings.factsBefore();
        for (int i = 0; i < facts.size(); i++) {
            if (!facts.get(i).value().brief().isEmpty()) {
                html.append("<div>");
                tag("dt", "", facts.get(i).label());
                tag("dd", "value", facts.get(i).value().brief());
                if (!before.isEmpty() && !before.get(i).value().brief().isEmpty()) {
                    tag("dd", "before", "before: " + before.get(i).value().brief());
                }
                tag("dd", "note", facts.get(i).meaning());
                html.append("</div>\n");
            }
        }
        html.append("</dl>\n");
        Optional.ofNullable(result).flatMap(Reliability::whyUnreachable).ifPresent(why -> tag("p", "warning", why));
        tag("p", "advice", findings.advice());
        for (String caution : findings.cautions()) {
            tag("p", "warning", caution);
        }
        html.append("</section>\n");
    }

    private void map(Picture picture) {
        html.append("<figure>\n<div id=\"map\">\n")
                .append(picture.zoomableSvg())
                .append("<div id=\"zoom\" hidden><button id=\"zoom-in\" aria-label=\"Zoom in\">+</button>")
                .append("<button id=\"zoom-out\" aria-label=\"Zoom out\">−</button>")
                .append("<button id=\"zoom-fit\">Fit</button></div>\n<div id=\"card\" hidden></div>\n</div>\n")
                .append("<figcaption>" + picture.legendSvg() + "</figcaption>\n</figure>\n");
    }

    private void plan(@Nullable Plan plan, String whyNoPlan) {
        if (plan == null && whyNoPlan.isEmpty()) {
            return;
        }
        html.append("<section id=\"plan\">\n<h2>Plan</h2>\n");
        if (plan == null) {
            tag("p", "warning", whyNoPlan);
        } else {
            PlanWords.obstacles(plan).forEach(sentence -> tag("p", "warning", sentence));
            PlanWords.ownWarnings(plan).forEach(sentence -> tag("p", "warning", sentence));
            tag("p", "", PlanWords.headline(plan, false) + " After it, " + PlanWords.after(plan));
            if (!plan.actions().isEmpty()) {
                html.append(new Chart(Plot.ofPlan(plan), Palette.LIGHT, CHART_WIDTH, CHART_HEIGHT).svg());
            }
            rows(Listings.plan(plan, findings.network()));
            tag("p", "note", String.join(" ", plan.statements()));
        }
        html.append("</section>\n");
    }

    private void table(String id, String heading, Listing listing) {
        if (listing.columns().isEmpty()) {
            return;
        }
        html.append("<section id=\"" + id + "\">\n");
        tag("h2", "", heading);
        tag("p", "note", listing.note().full() + listing.omission());
        rows(listing);
        html.append("</section>\n");
    }

    private void rows(Listing listing) {
        if (!listing.rows().isEmpty()) {
            html.append("<table>\n<thead><tr>");
            for (Listing.Column column : listing.columns()) {
                html.append("<th" + (column.numeric() ? " class=\"number\"" : "") + " title=\""
                        + Markup.escape(column.meaning()) + "\">" + Markup.escape(column.title()) + "</th>");
            }
            html.append("</tr></thead>\n<tbody>\n");
            listing.rows().forEach(row -> row(listing.columns(), row));
            html.append("</tbody>\n</table>\n");
        }
        if (listing.rows().size() > ROWS_SHOWN) {
            html.append("<p class=\"more\"><label><input type=\"checkbox\"> Show all "
                    + Words.count(listing.rows().size(), "row") + ", not only the first " + ROWS_SHOWN
                    + "</label></p>\n");
        }
    }

    private void row(List<Listing.Column> columns, Listing.Row row) {
        StringJoiner numbers = new StringJoiner(" ");
        row.elements().forEach(element -> numbers.add(Integer.toString(scene.number(element))));
        html.append("<tr data-elements=\"" + numbers + "\">");
        for (int i = 0; i < columns.size(); i++) {
            Listing.Cell cell = row.cells().get(i);
            String level = cell.level() < 0 ? "" : " level" + cell.level();
            html.append(
                            columns.get(i).numeric()
                                    ? "<td class=\"number" + level + "\" data-value=\"" + cell.value() + "\">"
                                    : "<td>")
                    .append(Markup.escape(cell.brief()) + "</td>");
        }
        html.append("</tr>\n");
    }

    private void assumptions() {
        html.append("<section id=\"assumptions\">\n<h2>Assumptions</h2>\n<ul>\n");
        findings.statements().forEach(statement -> tag("li", "", statement));
        html.append("</ul>\n</section>\n<section id=\"method\">\n<h2>Method</h2>\n");
        tag(
                "p",
                "",
                findings.sites()
                        .map(SiteWords::method)
                        .orElseGet(() -> Summary.methodInFull(
                                Objects.requireNonNull(findings.ranking()).reliability())));
        tag("p", "note", "Made with " + Resources.version() + ".");
        html.append("</section>\n");
    }

    private void tag(String name, String style, String text) {
        html.append("<" + name + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + Markup.escape(text) + "</"
                + name + ">\n");
    }

    private static String scaleStyles() {
        StringBuilder styles = new StringBuilder();
        for (int level = 0; level <= Palette.LIGHT.scale().size(); level++) {
            styles.append(".level" + level + " { --level: " + Palette.hex(Palette.LIGHT.of(level)) + "; }\n");
        }
        return styles + ":root { --focus: " + Palette.hex(Palette.LIGHT.focus()) + "; }\n";
    }

    /** Lets the page's policy allow this script and no other. */
    private static String digest(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** A browser hashes a script with its line ends made plain, whatever the checkout gave the resource. */
    private static String resource(String name) {
        return Resources.text(HtmlReport.class, name).replace("\r\n", "\n");
    }
}
