package dev.rowpact.spark.internal.setup;

import dev.rowpact.Contract;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.ContractOrigin;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.Schema;
import java.lang.reflect.Field;

/** Finds out how an executor can come by a contract, which holds code and so is never sent itself. */
public final class Origins {
    private record Generated(Class<?> binding) implements ContractOrigin {
        @Override
        public Contract<?> load() {
            try {
                Field constant = binding.getDeclaredField("CONTRACT");
                constant.setAccessible(true);
                return (Contract<?>) constant.get(null);
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException(
                        binding.getName() + " is no generated contract's; use SparkValidator.suppliedBy", e);
            }
        }
    }

    private Origins() {}

    public static ContractOrigin of(Contract<?> contract) {
        Schema schema = Bridge.get().schema(contract);
        DocumentFacts document = schema.spec().document();
        if (document == null) {
            return new Generated(schema.binding().getClass());
        }
        if (document.origin() == null) {
            throw new IllegalArgumentException(contract.name()
                    + " was built in code, which the executors must run too; use SparkValidator.suppliedBy");
        }
        return document.origin();
    }
}
