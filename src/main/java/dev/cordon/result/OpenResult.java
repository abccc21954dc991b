package dev.cordon.result;

import dev.cordon.core.certificate.Certificate;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.question.Solution;
import dev.cordon.format.NetworkData;
import dev.cordon.job.Job;
import dev.cordon.network.NetworkVersion;
import dev.cordon.planning.ProvedAnswer;
import dev.cordon.planning.ProvedAnswer.ElementRow;
import dev.cordon.planning.ProvedAnswer.RouteRow;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.text.JsonText;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** A stored result in memory, with its rows. It is shared between requests and never changed. */
public final class OpenResult extends ProvedAnswer {
    /** A page of sets or routes ends early once it holds this many elements. */
    private static final int ELEMENTS_A_PAGE = 100_000;

    private final Result row;
    private final Job job;
    private final NetworkVersion version;
    private volatile Map.Entry<String, List<ElementRow>> lastOrdering = Map.entry("", List.of());

    OpenResult(Result row, Job job, NetworkVersion version, NetworkData network, TripSource tables, Answer answer) {
        super(
                Definition.stored(job.definition),
                network,
                tables,
                new Solution(answer, JsonText.read(row.certificate, Certificate.class)),
                JsonText.readTexts(row.warnings),
                row.solveSeconds);
        this.row = row;
        this.job = job;
        this.version = version;
    }

    public Result row() {
        return row;
    }

    public Job job() {
        return job;
    }

    public NetworkVersion version() {
        return version;
    }

    /** The elements in one of a few named orders, which is kept while a reader pages through it. */
    List<ElementRow> ordering(String name, Supplier<List<ElementRow>> sort) {
        Map.Entry<String, List<ElementRow>> known = lastOrdering;
        if (!known.getKey().equals(name)) {
            known = Map.entry(name, sort.get());
            lastOrdering = known;
        }
        return known.getValue();
    }

    /** A page of the plan's sets; none where there is no plan, and a 409 where they cannot be listed. */
    public Items<InspectionSet> sets(Slice slice) {
        if (!hasPlan()) {
            return new Items<>(0, List.of());
        } else if (!plan().listable()) {
            throw Refusal.conflict((answer().method() == Method.INDEPENDENT
                            ? "This plan inspects each element independently, so it has too many sets to list."
                            : whyUnlisted())
                    + " Draw from it instead.");
        }
        long total = plan().setCount();
        return slice.offset() >= total
                ? new Items<>(total, List.of())
                : new Items<>(total, page(plan().sets(slice.offset()), slice, set -> set.elements().length));
    }

    /** A page of the routes, the busiest first. */
    public Items<RouteRow> routes(Slice slice) {
        int total = answer().routes().count();
        return new Items<>(
                total, page(routesFrom(slice.from(total)).iterator(), slice, route -> route.elements().length));
    }

    private static <T> List<T> page(Iterator<T> source, Slice slice, ToIntFunction<T> size) {
        List<T> page = new ArrayList<>();
        long held = 0;
        while (page.size() < slice.limit() && held < ELEMENTS_A_PAGE && source.hasNext()) {
            T item = source.next();
            page.add(item);
            held += size.applyAsInt(item);
        }
        return page;
    }
}
