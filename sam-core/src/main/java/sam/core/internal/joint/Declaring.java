package sam.core.internal.joint;

import sam.core.internal.declare.Curves;
import sam.core.internal.declare.Parameters;
import sam.core.internal.law.Realiser;

/** Where the parts that belong to no single stock declare their variables. */
record Declaring(Realiser realiser, Parameters parameters, Curves curves) {}
