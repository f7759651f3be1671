package sam.core.internal.model;

import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Table;
import sam.api.plugin.Scale;
import sam.autodiff.Var;

/** A table that is taken as it stands. */
record KnownTable(String name, Scale scale, Table table) implements TraitTable {
    @Override
    public Range years() {
        return table.years();
    }

    @Override
    public boolean isField() {
        return false;
    }

    @Override
    public boolean has(int year, int age) {
        return Double.isFinite(table.get(year, age));
    }

    @Override
    public Var at(int year, int age) {
        if (!has(year, age)) {
            throw new InputException("there is no " + name + " for age " + age + " in " + year);
        }
        return Var.of(table.get(year, age));
    }

    @Override
    public Var working(int year, int age) {
        Var value = at(year, age);
        return scale == Scale.POSITIVE
                ? value.log()
                : value.log().minus(Var.ONE.minus(value).log());
    }
}
