package dev.rowpact.internal.checks;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.types.UserCode;
import dev.rowpact.spi.RecordBinding;
import dev.rowpact.spi.rules.RecordMethod;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A method of the record, tied to the columns that it takes. The binding is null at build time. */
public record BoundMethod(
        RecordMethod method,
        List<BoundColumn> parameters,
        List<BoundColumn> primitives,
        @Nullable RecordBinding<?> binding) {
    public static BoundMethod of(RecordMethod method, Scope scope) throws DefinitionException {
        return new BoundMethod(
                method, scope.columns(method.parameters()), scope.columns(method.primitives()), scope.binding());
    }

    public boolean isInstanceMethod() {
        return parameters.isEmpty();
    }

    public boolean canCall(Block block, int row) {
        for (int i = 0; i < parameters.size(); i++) {
            if (!block.vector(parameters.get(i).index()).isWhole(row)) {
                return false;
            }
        }
        for (int i = 0; i < primitives.size(); i++) {
            if (block.vector(primitives.get(i).index()).isNull(row)) {
                return false;
            }
        }
        return !isInstanceMethod() || block.record(row) != null;
    }

    /** What the method returned or threw. */
    @SuppressWarnings("unchecked")
    public @Nullable Object call(Block block, BlockCells cells, int row) {
        try {
            return ((RecordBinding<Object>) requireNonNull(binding))
                    .call(method.number(), cells.at(row), isInstanceMethod() ? block.record(row) : null);
        } catch (Throwable thrown) {
            UserCode.rethrowIfFatal(thrown);
            return thrown;
        }
    }

    /** The call with its arguments, for a message. */
    String show(Block block, int row) {
        if (isInstanceMethod()) {
            return method.name() + "()";
        }
        StringJoiner call = new StringJoiner(", ", method.name() + "(", ")");
        for (BoundColumn parameter : parameters) {
            call.add(parameter.spec().component() + " = " + block.shown(parameter.index(), row));
        }
        return call.toString();
    }
}
