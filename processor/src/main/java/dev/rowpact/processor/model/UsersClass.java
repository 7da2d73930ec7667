package dev.rowpact.processor.model;

import com.palantir.javapoet.CodeBlock;
import dev.rowpact.Accumulator;
import dev.rowpact.ValueCheck;
import java.util.function.Supplier;

/** Stands at build time for an instance of a user's rule, and says how generated code makes one. */
public record UsersClass(CodeBlock creation) implements ValueCheck<Object>, Supplier<Accumulator<?, ?>> {
    @Override
    public boolean test(Object value) {
        throw new IllegalStateException("a user's rule does not run at build time");
    }

    @Override
    public Accumulator<?, ?> get() {
        throw new IllegalStateException("a user's rule does not run at build time");
    }
}
