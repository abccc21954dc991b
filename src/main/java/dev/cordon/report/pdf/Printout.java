package dev.cordon.report.pdf;

import static dev.cordon.platform.text.Wording.counted;
import static dev.cordon.platform.text.Wording.percent;
import static dev.cordon.platform.text.Wording.rounded;

import dev.cordon.core.certificate.Check;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.download.Typeface;
import dev.cordon.planning.ProvedAnswer;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.planning.question.Finding;
import dev.cordon.planning.question.KeyFigure;
import dev.cordon.planning.question.RouteWords;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import dev.cordon.report.Entry;
import dev.cordon.report.Provenance;
import dev.cordon.report.Report;
import dev.cordon.result.OpenResult;
import java.io.IOException;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the PDF says: the main rows of each table, rounded and cut to length, with a sentence on what is left out. */
public final class Printout {
    static final int CHECKPOINTS = 15;

    private static final int SETS = 8;
    private static final int SETS_SEARCHED = 1000;
    private static final int ROUTES = 6;
    private static final int LISTED_SETS = 12;
    private static final int WARNINGS = 8;
    private static final int PLACES_A_ROW = 6;
    private static final int LONGEST_NAME = 120;
    private static final int LONGEST_TEXT = 700;
    private static final String REST = " The workbook and the CSV files have the rest.";

    /** One of the most inspected elements; {@code bar} is its probability in whole percent. */
    public record Checkpoint(int number, String place, String id, String chance, long bar, String flow) {}

    /** A row of two figures and the places that they are about. */
    public record Line(String first, String second, String places) {}

    private final Report report;
    private final OpenResult result;
    private final ElementNames names;
    private final String map;

    Printout(Report report) throws IOException {
        this.report = report;
        this.result = report.result();
        this.names = new ElementNames(result.network(), Typeface::isDoubtful);
        boolean drawable = result.network().hasCoordinates() || !listed();
        this.map = drawable
                ? "data:application/pdf;base64," + Base64.getEncoder().encodeToString(PrintedMap.of(report))
                : "";
    }

    private boolean listed() {
        return result.definition().family().type() == FamilyType.SETS;
    }

    public String title() {
        return result.row().name;
    }

    public String subtitle() {
        return "%s, version %d · %s"
                .formatted(report.networkName(), result.version().number, Wording.readable(result.row().createdAt));
    }

    public String question() {
        return result.definition().question().label() + ". "
                + result.definition().question().help();
    }

    public String outcome() {
        return Wording.word(result.answer().outcome());
    }

    public Finding finding() {
        Finding finding = result.answered().finding();
        return new Finding(cut(finding.action()), finding.effect(), finding.outlook(), null);
    }

    public boolean game() {
        return result.game();
    }

    private String member() {
        return result.answered().member();
    }

    public String witnessLabel() {
        return result.witnessLabel();
    }

    public String witness() {
        return Titles.fitted(names.member(result.answer().witness(), 30), 3 * LONGEST_TEXT);
    }

    public List<String> warnings() {
        List<String> all = result.warnings();
        Stream<String> more = all.size() > WARNINGS
                ? Stream.of("The result's page has %s.".formatted(counted(all.size() - WARNINGS, "more warning")))
                : Stream.empty();
        return Stream.concat(all.stream().limit(WARNINGS).map(Printout::cut), more)
                .toList();
    }

    /** In at most two rows, so that the map stays on the first page. */
    public List<List<KeyFigure>> figures() {
        List<KeyFigure> all = result.answered().keyFigures();
        int width = all.size() > 4 ? (all.size() + 1) / 2 : 4;
        return IntStream.iterate(0, at -> at < all.size(), at -> at + width)
                .mapToObj(at -> all.subList(at, Math.min(at + width, all.size())))
                .toList();
    }

    /** Whether there are so many figures that they and the map must be smaller to share the first page. */
    public boolean crowded() {
        return result.answered().keyFigures().size() > 6;
    }

    /** The address of the map, or "" for listed sets without coordinates, of which a map would say nothing. */
    public String map() {
        return map;
    }

    public String mapNote() {
        return PrintedMap.note(report);
    }

    public List<Checkpoint> checkpoints() {
        List<ProvedAnswer.ElementRow> main =
                result.inspected().limit(CHECKPOINTS).toList();
        return IntStream.range(0, main.size())
                .mapToObj(at -> checkpoint(at + 1, main.get(at)))
                .toList();
    }

    private Checkpoint checkpoint(int number, ProvedAnswer.ElementRow row) {
        return new Checkpoint(
                number,
                Titles.fitted(names.place(row.element()), LONGEST_NAME),
                Titles.fitted(names.kind(row.element()) + " " + names.id(row.element()), LONGEST_NAME / 2),
                percent(row.marginal()),
                Math.max(1, Math.round(100 * row.marginal())),
                rounded(row.flow()));
    }

    public String checkpointsNote() {
        return shortened(CHECKPOINTS, result.inspected().count(), "place");
    }

    /** Why the plan's sets are not listed; empty if they are, or there is no plan. */
    public String unlisted() {
        return result.hasPlan() && !report.listsSets() ? result.whyUnlisted() : "";
    }

    public RouteWords routeWords() {
        return result.answered().routeWords();
    }

    public List<Line> sets() {
        if (!report.listsSets() || result.inspected().findAny().isEmpty()) {
            return List.of();
        }
        return result.sets(new Slice(0, SETS_SEARCHED)).items().stream()
                .sorted(Comparator.comparingDouble(InspectionSet::probability).reversed())
                .limit(SETS)
                .map(set -> new Line(
                        percent(set.probability()),
                        rounded(set.elements().length),
                        set.elements().length == 0 ? "Nothing" : cut(names.list(set.elements(), PLACES_A_ROW))))
                .toList();
    }

    public String setsNote() {
        return shortened(sets().size(), result.plan().setCount(), "set");
    }

    public List<Line> routes() {
        return result.routesFrom(0)
                .limit(ROUTES)
                .map(route -> new Line(
                        rounded(route.flow()),
                        percent(result.answered().caught(route.elements())),
                        cut(names.member(route.elements(), 8))))
                .toList();
    }

    public String routesNote() {
        return shortened(ROUTES, result.answer().routes().count(), member());
    }

    /** The adversary's listed sets, each with the chance that the plan catches it. */
    public List<Line> listedSets() {
        int count = listed() && result.hasPlan() ? result.network().setCount() : 0;
        return IntStream.range(0, Math.min(count, LISTED_SETS))
                .mapToObj(set -> {
                    int[] members = result.network().setMembers(set);
                    return new Line(
                            Titles.fitted(result.network().setId(set), LONGEST_NAME / 2),
                            percent(result.answered().caught(members)),
                            cut(names.list(members, PLACES_A_ROW)));
                })
                .toList();
    }

    public String listedSetsNote() {
        int count = result.network().setCount();
        return count <= LISTED_SETS ? "" : "These are the first %d of %s.".formatted(LISTED_SETS, rounded(count));
    }

    public List<Entry> facts() {
        return result.facts().stream()
                .map(fact -> new Entry(fact.term(), cut(fact.text())))
                .toList();
    }

    public List<Check> checks() {
        return result.certificate().checks();
    }

    public List<String> notes() {
        return result.answer().notes().stream()
                .limit(WARNINGS)
                .map(Printout::cut)
                .toList();
    }

    public List<Entry> provenance() {
        return Provenance.of(report);
    }

    private static String shortened(long shown, long total, String noun) {
        return total <= shown ? "" : "This table shows %d of %s.%s".formatted(shown, counted(total, noun), REST);
    }

    private static String cut(String text) {
        return Titles.fitted(text, LONGEST_TEXT);
    }
}
