package dev.rowpact.blackbox;

import static dev.rowpact.blackbox.ColumnsTest_ItemContract.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.rowpact.Column;
import dev.rowpact.Rule;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.ColumnName;
import dev.rowpact.annotations.DataContract;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class ColumnsTest {
    /**
     * A thing for sale.
     *
     * @param count how many there are
     */
    @DataContract(name = "Stock item", version = "1.2")
    record Item(
            @Between(min = 1, max = 9) int count,
            float weight,
            @ColumnName("Price") BigDecimal price,
            Optional<String> name,
            LocalDate day,
            boolean sold) {}

    private static final Item LIGHT =
            new Item(2, 0.1f, new BigDecimal("1.50"), Optional.of("pen"), LocalDate.of(2024, 1, 1), true);
    private static final Item HEAVY =
            new Item(7, Float.NaN, new BigDecimal("20"), Optional.of("desk"), LocalDate.of(2025, 1, 1), false);
    private static final Item BARE = new Item(5, -0f, null, Optional.empty(), null, false);
    private static final List<Item> ITEMS = List.of(BARE, HEAVY, LIGHT);

    private static List<Item> where(Predicate<Item> predicate) {
        return ITEMS.stream().filter(predicate).toList();
    }

    @Test
    void aColumnGetsAValueAndCopiesARowWithAnother() {
        assertThat(COUNT.getInt(LIGHT)).isEqualTo(2);
        assertThat(WEIGHT.getFloat(LIGHT)).isEqualTo(0.1f);
        assertThat(NAME.get(LIGHT)).isEqualTo("pen");
        assertThat(NAME.get(BARE)).isNull();
        assertThat(NAME.with(COUNT.with(LIGHT, 3), null))
                .isEqualTo(new Item(3, 0.1f, new BigDecimal("1.50"), Optional.empty(), LocalDate.of(2024, 1, 1), true));
        assertThatThrownBy(() -> COUNT.with(LIGHT, null)).hasMessageContaining("count is a primitive");
    }

    @Test
    void predicatesCompareAsRulesDoAndNeverAcceptNull() {
        assertThat(where(COUNT.gt(5))).containsExactly(HEAVY);
        assertThat(where(COUNT.between(2.5, 5.0))).containsExactly(BARE);
        assertThat(where(COUNT.lt(Double.POSITIVE_INFINITY))).isEqualTo(ITEMS);
        assertThat(where(COUNT.ge(Double.NaN))).isEmpty();
        assertThat(where(WEIGHT.le(0.1))).containsExactly(BARE, LIGHT);
        assertThat(where(WEIGHT.eq(0))).containsExactly(BARE);
        assertThat(where(PRICE.eq(new BigDecimal("1.5")))).containsExactly(LIGHT);
        assertThat(where(PRICE.ne(1.5))).containsExactly(HEAVY);
        assertThat(where(PRICE.isNull())).containsExactly(BARE);
        assertThat(where(NAME.matches("p.n").or(NAME.endsWith("sk")))).containsExactly(HEAVY, LIGHT);
        assertThat(where(NAME.in(Set.of("pen", "cup")))).containsExactly(LIGHT);
        assertThat(where(DAY.lt(LocalDate.of(2025, 1, 1)))).containsExactly(LIGHT);
        assertThat(where(SOLD.isTrue())).containsExactly(LIGHT);
    }

    @Test
    void comparatorsPutNullsLastInBothDirections() {
        assertThat(ITEMS.stream().sorted(PRICE.ascending())).containsExactly(LIGHT, HEAVY, BARE);
        assertThat(ITEMS.stream().sorted(DAY.descending())).containsExactly(HEAVY, LIGHT, BARE);
        assertThat(ITEMS.stream().sorted(WEIGHT.ascending())).containsExactly(BARE, LIGHT, HEAVY);
        assertThat(ITEMS.stream().sorted(SOLD.descending().thenComparing(COUNT.descending())))
                .containsExactly(LIGHT, HEAVY, BARE);
    }

    @Test
    void aContractCanBeInspected() {
        assertThat(List.of(INSTANCE.name(), INSTANCE.version(), INSTANCE.description()))
                .containsExactly("Stock item", "1.2", "A thing for sale.");
        assertThat(INSTANCE.columns())
                .extracting(Column::name)
                .containsExactly("count", "weight", "Price", "name", "day", "sold");
        assertThat(INSTANCE.column("price")).containsSame(PRICE);
        assertThat(List.of(COUNT.type(), NAME.type())).containsExactly(int.class, String.class);
        assertThat(COUNT.description()).isEqualTo("how many there are");
        assertThat(COUNT.rules())
                .extracting(Rule::id, Rule::description)
                .containsExactly(tuple("count.not-null", "not null"), tuple("count.between", "between 1 and 9"));
        assertThat(COUNT.rules().get(1).settings()).containsEntry("min", "1").containsEntry("max", "9");
    }
}
