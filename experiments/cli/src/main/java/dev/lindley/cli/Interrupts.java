package dev.lindley.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Turns Ctrl-C into a request to stop, and holds the exit back for a while so that the results so far get printed. */
final class Interrupts {
    private static final int PATIENCE_SECONDS = 15;

    private volatile boolean requested;
    private volatile boolean heeded;

    void request() {
        requested = true;
    }

    boolean isRequested() {
        return requested;
    }

    /** Says that the running command polls for the request; otherwise there is nothing to wait for. */
    void heed() {
        heeded = true;
    }

    int during(IntSupplier command) {
        CountDownLatch done = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            request();
            try {
                if (heeded && !done.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                    System.err.println("lindley: interrupted");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
        try {
            return command.getAsInt();
        } finally {
            done.countDown();
        }
    }
}
