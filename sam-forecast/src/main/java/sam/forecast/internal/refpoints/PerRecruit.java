package sam.forecast.internal.refpoints;

import sam.autodiff.Var;

/** What one recruit gives over its life, as a function of Fbar. */
interface PerRecruit {
    Var ssb(double fbar);

    Var caught(double fbar);
}
