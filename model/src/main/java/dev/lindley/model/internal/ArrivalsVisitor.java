package dev.lindley.model.internal;

import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;

/** A function of an arrival process, with a case for each and no default. */
public interface ArrivalsVisitor<T> {
    T poisson(Poisson process);

    T renewal(Renewal process);

    T markovian(MarkovianArrivals process);

    T markovRenewal(MarkovRenewal process);

    T overflow(Overflow process);
}
