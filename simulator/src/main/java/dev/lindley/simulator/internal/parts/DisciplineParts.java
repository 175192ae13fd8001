package dev.lindley.simulator.internal.parts;

import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.model.Discipline;
import dev.lindley.model.NoAnswerException;
import java.util.function.Supplier;
import umontreal.ssj.rng.RandomStream;

/** What a discipline comes to: an order in the line, and a way to use the servers. */
record DisciplineParts(WaitingLine line, Service service) {
    enum Service {
        UNINTERRUPTED,
        PREEMPTIVE,
        SHARED
    }

    static DisciplineParts of(Discipline discipline, Supplier<RandomStream> lottery) {
        if (discipline instanceof Discipline.Ranked ranking) {
            return uninterrupted(WaitingLine.ranked(ranking));
        }
        if (!(discipline instanceof Discipline.Standard standard)) {
            throw new NoAnswerException(UNSUPPORTED, "the simulator does not know the discipline " + discipline);
        }
        return switch (standard) {
            case FCFS -> uninterrupted(WaitingLine.firstComeFirst());
            case LCFS -> uninterrupted(WaitingLine.lastComeFirst());
            case RANDOM -> uninterrupted(WaitingLine.atRandom(lottery.get()));
            case PRIORITY -> uninterrupted(WaitingLine.ranked(Discipline.Job::classIndex));
            case PREEMPTIVE -> new DisciplineParts(WaitingLine.ranked(Discipline.Job::classIndex), Service.PREEMPTIVE);
            case PROCESSOR_SHARING -> new DisciplineParts(WaitingLine.firstComeFirst(), Service.SHARED);
        };
    }

    private static DisciplineParts uninterrupted(WaitingLine line) {
        return new DisciplineParts(line, Service.UNINTERRUPTED);
    }
}
