package sam.core.internal.model;

import sam.api.InputException;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.autodiff.Var;
import sam.core.internal.law.Realiser;

/** A table that is taken as it stands. */
record KnownTable(Trait trait, String fleet, Table table, Realiser realiser) implements TraitTable {

    @Override
    public boolean has(int year, int age) {
        return Double.isFinite(table.get(year, age));
    }

    @Override
    public Var at(int year, int age) {
        if (!has(year, age)) {
            throw new InputException("there is no " + Field.label(trait) + " for age " + age + " in " + year);
        }
        return realiser.known(trait, fleet, year, age, table.get(year, age));
    }
}
