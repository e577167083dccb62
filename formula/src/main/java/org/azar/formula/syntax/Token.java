package org.azar.formula.syntax;

import org.azar.api.input.Wording;

/** A word of a formula. The text of a symbol is its plain spelling, and that of a string is without its quotes. */
record Token(Kind kind, String text, int position) {
    enum Kind {
        NUMBER,
        NAME,
        TEXT,
        SYMBOL,
        END
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    String describe() {
        return kind == Kind.END ? "the end of the formula" : Wording.quote(text);
    }
}
