package shop;

import dev.rowpact.*;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Uses the generated code as a user would. It prints no message, since wording is no promise. */
public final class Program {
    public static void main(String[] args) throws Exception {
        String csv = """
                id,parent,low,high,price,code,mail,link,digit,unit,day,secret,counts,part,x1
                1,,2,3,1.5,ab,a@b.de,https://a.b,1,gram,2020-01-01,,[1],"{""n"":5}",0
                2,2,4,4,2,ab,c@b.de,,2,gram,,,,,1
                2,7,9,-1,100,"Bad ",no,a b,xx,mile,,s,"[0,1]","{""n"":2}",-1
                """;
        ValidationOptions options = ValidationOptions.defaults().withVocabulary("units", Vocabulary.of("gram"));
        print("file", EverythingContract.INSTANCE.validate(Source.of(new StringReader(csv), "all.csv"), options));
        Everything all = new Everything(1, 1L, 7, Double.NaN, new BigDecimal("0.25"), " ", "no", "a b", "xx", "mile", null, "s",
                List.of(0, 1), new Everything.Part(2), java.util.Map.of("x1", -1.0));
        print("record", EverythingContract.INSTANCE.validateRow(all, options));
        print("bean", BeanContract.INSTANCE.validateRow(new Bean(0, 10, " ", LocalDate.of(9999, 1, 1))));

        Order order = new Order(1, new Order.Sku("a"), Order.Status.SHIPPED, 101, BigDecimal.ZERO, LocalDate.of(2019, 1, 1), null, Optional.empty());
        print("order", OrderContract.INSTANCE.validate(List.of(order, order)));
        System.out.println(OrderContract.INSTANCE.isValid(order) + " " + OrderContract.QUANTITY.getInt(order) + " " + OrderContract.QUANTITY.gt(100).test(order));
        try (ValidRecords<Stock> stock = StockContract.INSTANCE.read(Source.of(new StringReader("id,country,count\n1,DE,2\n2,UK,2\n"), "stock.csv"))) {
            System.out.println(stock.stream().toList());
        }

        Pricing pricing = ValidatedPricing.wrap(new Pricing() {
            public long quote(String customer, List<Order> orders) {
                return customer.length() - 1;
            }

            public Stream<Order> between(int first, int last) {
                return Stream.empty();
            }

            public void close() {}
        });
        for (String customer : List.of("ab", "a", " ")) {
            try {
                System.out.println("quote " + pricing.quote(customer, List.of()));
            } catch (InvalidCallException e) {
                System.out.println("quote refused");
            }
        }
    }

    private static void print(String name, Report report) {
        report.violations().forEach(found -> System.out.println(name + " " + found.row() + " " + found.column() + " " + found.rule()));
    }
}
