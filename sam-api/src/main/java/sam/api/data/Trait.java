package sam.api.data;

/** A biological value by year and age that can be modelled as a random field. */
public enum Trait {
    STOCK_WEIGHT,
    CATCH_WEIGHT,
    MATURITY,
    NATURAL_MORTALITY
}
