package dev.lindley.simulator.internal.draws;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The recorders of one run, and the views of its state that they can use. */
public final class Ledger {
    private final DrawPlan plan;
    private final List<Origin> declared = new ArrayList<>();
    private final Map<Integer, Account> accounts = new HashMap<>();

    /** One view of each part of the model, in the order in which the parts were built. */
    private final List<StateView> shared = new ArrayList<>();

    private boolean open = true;

    private record Account(Recorder recorder, List<StateView> own) {}

    public Ledger(DrawPlan plan) {
        this.plan = plan;
    }

    /** Whether the views are read, so that it pays to keep the state behind them. */
    public boolean wantsStates() {
        return plan.hasStates();
    }

    /**
     * The tap of a stream. What is declared once the run is under way is not recorded, since its law may depend on the run.
     *
     * @param own the views that bear most on what these draws do, the best first
     */
    public Tap tap(String stream, List<StateView> own) {
        return open && plan.listens() ? new Tap(this, stream, own) : Tap.NONE;
    }

    @Nullable
    Recorder recorder(Origin origin, List<StateView> own) {
        declared.add(origin);
        OptionalInt index = plan.indexOf(origin);
        return index.isEmpty()
                ? null
                : accounts.computeIfAbsent(
                                index.getAsInt(),
                                i -> new Account(new Recorder(plan.terms(i).orElse(null)), own))
                        .recorder();
    }

    /** Offers a view to the draws of other parts of the model. */
    public void share(StateView view) {
        if (open && wantsStates()) {
            shared.add(view);
        }
    }

    /** Ends the declarations, and gives each recorder its views. */
    public void close() {
        open = false;
        if (wantsStates()) {
            accounts.forEach((origin, account) ->
                    plan.terms(origin).ifPresent(unused -> account.recorder().watch(viewsFor(account.own()))));
        }
    }

    public List<Origin> declared() {
        return declared.stream().distinct().toList();
    }

    /** Ends the warm-up. Its draws still count towards the sums, which a trace from time zero shares. */
    public void startMeasuring() {
        accounts.values().forEach(account -> account.recorder().startMeasuring());
    }

    /** What was drawn since the last call, in the order of the plan's origins. */
    public List<Drawn> flush() {
        List<Drawn> all = new ArrayList<>();
        for (int i = 0; i < plan.origins().size(); i++) {
            Account account = accounts.get(i);
            all.add(account == null ? Drawn.ABSENT : account.recorder().flush());
        }
        return all;
    }

    /** Its own, then those of the parts that were built next to it, as a network's neighbours mostly are. */
    private List<StateView> viewsFor(List<StateView> own) {
        int place = own.isEmpty() ? -1 : shared.indexOf(own.get(0));
        Stream<StateView> others = IntStream.range(0, shared.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.abs(i - place - 0.25)))
                .map(shared::get);
        List<StateView> views = Stream.concat(own.stream(), others)
                .distinct()
                .limit(plan.views())
                .toList();
        return views.isEmpty() ? List.of(StateView.startingAt(0)) : views;
    }
}
