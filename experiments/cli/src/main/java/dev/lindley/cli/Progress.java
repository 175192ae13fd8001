package dev.lindley.cli;

import dev.lindley.simulator.run.Monitor;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on the terminal, once a run has lasted a second. It also passes Ctrl-C on. */
final class Progress implements Monitor, AutoCloseable {
    private static final long DELAY_NANOS = 1_000_000_000;

    private final Interrupts interrupts;
    private final long began = System.nanoTime();
    private final boolean terminal = Boolean.getBoolean("lindley.terminal");
    private @Nullable ProgressBar bar;
    private String stage = "";
    private long done;
    private long total;

    Progress(Interrupts interrupts) {
        this.interrupts = interrupts;
    }

    @Override
    public synchronized void begin(String name, long amount) {
        interrupts.heed();
        stage = name;
        total = amount;
        done = 0;
    }

    @Override
    public void advance(long amount) {
        if (terminal) {
            show(amount);
        }
    }

    @Override
    public boolean isCancelled() {
        return interrupts.isRequested();
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
        }
    }

    private synchronized void show(long amount) {
        done += amount;
        if (bar == null && System.nanoTime() - began > DELAY_NANOS) {
            bar = new ProgressBarBuilder()
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .hideEta()
                    .clearDisplayOnFinish()
                    .setConsumer(new DelegatingProgressBarConsumer(line -> System.err.print("\r" + line + "\r"), 78))
                    .build();
        }
        if (bar != null) {
            bar.maxHint(total > 0 ? Math.max(total, done) : -1).stepTo(done).setExtraMessage(stage);
        }
    }
}
