package dev.lindley.simulator.internal.parts;

import dev.lindley.simulator.internal.draws.Ramp;
import dev.lindley.simulator.kernel.Event;
import dev.lindley.simulator.kernel.Kernel;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Servers that each take one customer at a time, all at one speed. */
final class DedicatedServers implements Servers {
    private final Kernel kernel;
    private final int count;
    private final boolean preemptive;
    private final Ramp backlog;
    private final Consumer<Visit> done;
    /** The busy servers first, then idle ones; they are made as they are needed. */
    private Server[] servers = new Server[1];

    private int busy;
    private double pace = 1;
    private double speed = 1;

    private final class Server extends Event {
        private Visit visit;
        private int slot;
        private double end;

        Server(Visit first, int slot) {
            super(kernel, Event.Stage.DEPARTURE);
            visit = first;
            this.slot = slot;
        }

        void finishIn(double time) {
            end = kernel.now() + time;
            backlog.addFalling(speed, end);
            scheduleIn(time);
        }

        @Override
        protected void fire() {
            free(this);
            done.accept(visit);
        }
    }

    DedicatedServers(Kernel kernel, int count, boolean preemptive, Ramp backlog, Consumer<Visit> done) {
        this.kernel = kernel;
        this.count = count;
        this.preemptive = preemptive;
        this.backlog = backlog;
        this.done = done;
    }

    @Override
    public boolean hasRoom() {
        return busy < count;
    }

    @Override
    public void serve(Visit visit) {
        if (busy == servers.length) {
            servers = Arrays.copyOf(servers, 2 * busy);
        }
        if (servers[busy] == null) {
            servers[busy] = new Server(visit, busy);
        }
        Server server = servers[busy++];
        server.visit = visit;
        server.finishIn(visit.remaining * pace);
    }

    /** The latest customer of the lowest class gives way, to a higher class only. */
    @Override
    public @Nullable Visit preemptFor(Visit newcomer) {
        if (!preemptive) {
            return null;
        }
        Server victim = servers[0];
        for (int i = 1; i < busy; i++) {
            if (givesWayBefore(servers[i].visit, victim.visit)) {
                victim = servers[i];
            }
        }
        if (victim.visit.classIndex() <= newcomer.classIndex()) {
            return null;
        }
        victim.visit.remaining = kernel.timeUntil(victim) / pace;
        victim.cancel();
        free(victim);
        return victim.visit;
    }

    @Override
    public void setPace(double newPace) {
        double formerSpeed = speed;
        speed = 1 / newPace;
        for (int i = 0; i < busy; i++) {
            backlog.addFalling(-formerSpeed, servers[i].end);
            servers[i].finishIn(kernel.timeUntil(servers[i]) * newPace / pace);
        }
        pace = newPace;
    }

    private static boolean givesWayBefore(Visit a, Visit b) {
        return a.classIndex() != b.classIndex() ? a.classIndex() > b.classIndex() : a.ticket() > b.ticket();
    }

    private void free(Server server) {
        backlog.addFalling(-speed, server.end);
        Server last = servers[--busy];
        if (last != server) {
            servers[server.slot] = last;
            last.slot = server.slot;
            servers[busy] = server;
            server.slot = busy;
        }
    }
}
