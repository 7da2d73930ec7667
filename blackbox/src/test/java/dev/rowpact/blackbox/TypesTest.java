package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Report;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Default;
import dev.rowpact.annotations.Format;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.NullTokens;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Unique;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.ParseException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class TypesTest extends Tables {
    enum Region {
        EU,
        NA
    }

    record Sku(String code) implements Comparable<Sku> {
        static Sku parse(String text) throws ParseException {
            if (!text.matches("[A-Za-z]\\d")) {
                throw new ParseException("a letter and a digit", 0);
            }
            return new Sku(text.toUpperCase(Locale.ROOT));
        }

        @Override
        public int compareTo(Sku other) {
            return code.compareTo(other.code);
        }
    }

    @DataContract
    record Plain(
            boolean z,
            char c,
            byte b,
            short s,
            int i,
            long l,
            float f,
            double d,
            BigDecimal dec,
            BigInteger big,
            UUID id,
            Region region,
            Sku sku,
            Optional<Integer> some,
            Optional<String> none) {}

    @Test
    void everyPlainTypeIsReadAsJavaSpellsIt() {
        assertThat(records(TypesTest_PlainContract.INSTANCE, """
                z,c,b,s,i,l,f,d,dec,big,id,region,sku,some,none
                true,é,-128,32767,+007,-9223372036854775808,1.1,1e3,1.50,123456789012345678901234567890,00000000-0000-0001-0000-0000000000aB,NA,a1,4.0,
                """))
                .containsExactly(new Plain(
                        true,
                        'é',
                        Byte.MIN_VALUE,
                        Short.MAX_VALUE,
                        7,
                        Long.MIN_VALUE,
                        1.1f,
                        1000,
                        new BigDecimal("1.50"),
                        new BigInteger("123456789012345678901234567890"),
                        new UUID(1, 0xAB),
                        Region.NA,
                        new Sku("A1"),
                        Optional.of(4),
                        Optional.empty()));
    }

    @Test
    void whatIsNoValueOfItsTypeIsOneViolationThatSaysWhy() {
        Report report = TypesTest_PlainContract.INSTANCE.validate(csv("""
                z,c,b,s,i,l,f,d,dec,big,id,region,sku,some,none
                maybe,ab,128,4.5,4294967297,9223372036854775808,1e39,0x1p3,1d,1e999999999,1-2-3-4-5,ASIA,11,١٢,
                """));

        assertThat(messages(report))
                .containsExactly(
                        "\"maybe\" is not true or false",
                        "\"ab\" is not a single char",
                        "\"128\" is outside the range of byte, -128 to 127",
                        "\"4.5\" is not a whole number",
                        "\"4294967297\" is outside the range of int, -2147483648 to 2147483647",
                        "\"9223372036854775808\" is outside the range of long, -9223372036854775808 to 9223372036854775807",
                        "\"1e39\" is too large for a float",
                        "\"0x1p3\" is not a number",
                        "\"1d\" is not a number",
                        "\"1e999999999\" has more than the limit of 2,000 digits; raise it with --max-digits",
                        "\"1-2-3-4-5\" is not a UUID",
                        "\"ASIA\" is not one of EU, NA",
                        "\"11\" is not a valid Sku (ParseException: a letter and a digit)",
                        "\"١٢\" is not a whole number");
    }

    @DataContract
    record Times(
            LocalDate date,
            LocalTime time,
            LocalDateTime local,
            OffsetDateTime offset,
            ZonedDateTime zoned,
            Instant instant,
            OffsetTime offsetTime,
            Year year,
            YearMonth yearMonth,
            MonthDay monthDay,
            Duration duration,
            Period period,
            ZoneId zone,
            ZoneOffset shift,
            DayOfWeek day) {}

    @Test
    void everyTimeTypeIsReadFromIso() {
        LocalDateTime local = LocalDateTime.of(2024, 2, 29, 13, 5, 7, 250_000_000);
        ZoneOffset plusOne = ZoneOffset.ofHours(1);

        assertThat(records(TypesTest_TimesContract.INSTANCE, """
                date,time,local,offset,zoned,instant,offsetTime,year,yearMonth,monthDay,duration,period,zone,shift,day
                2024-02-29,13:05:07.25,2024-02-29 13:05:07.25,2024-02-29 13:05:07.25+01:00,2024-02-29T13:05:07.25+01:00[Europe/Paris],\
                2024-02-29T13:05:07.25+01:00,13:05:07.25+01:00,2024,2024-02,--02-29,PT90M,P1M,Europe/Paris,+01:00,MONDAY
                """))
                .containsExactly(new Times(
                        local.toLocalDate(),
                        local.toLocalTime(),
                        local,
                        local.atOffset(plusOne),
                        local.atZone(ZoneId.of("Europe/Paris")),
                        local.toInstant(plusOne),
                        local.toLocalTime().atOffset(plusOne),
                        Year.of(2024),
                        YearMonth.of(2024, 2),
                        MonthDay.of(2, 29),
                        Duration.ofMinutes(90),
                        Period.ofMonths(1),
                        ZoneId.of("Europe/Paris"),
                        plusOne,
                        DayOfWeek.MONDAY));
    }

    @DataContract
    record Zoned(@MayBeAbsent ZonedDateTime at) {}

    @Test
    void anOffsetThatIsNotTheZonesIsNotMended() {
        assertThat(places(TypesTest_ZonedContract.INSTANCE, "at\n2024-07-01T12:00+01:00[Europe/Berlin]\n"))
                .containsExactly("1 at type");
    }

    @Test
    void aHeaderWithNoneOfTheColumnsIsNotValidEvenIfAllMayBeAbsent() {
        assertThat(places(TypesTest_ZonedContract.INSTANCE, "other\nx\n")).containsExactly("- at missing-column");
    }

    @DataContract
    record Formatted(
            LocalDate iso,
            @Format("dd/MM/yyyy") LocalDate day,
            @Format("#.##0,00 €") BigDecimal price,
            @Format("Y|N") Boolean flag) {}

    @Test
    void aDeclaredFormatIsTheOnlySpellingAndNoDateRollsOver() {
        String csv =
                "iso,day,price,flag\n2024-02-29,29/02/2024,\"-1.234,50 €\",Y\n2023-02-29,30/02/2023,1.5 €,true\n,2024-02-29,\"1,5\",y\n";

        assertThat(records(TypesTest_FormattedContract.INSTANCE, csv))
                .containsExactly(new Formatted(
                        LocalDate.of(2024, 2, 29), LocalDate.of(2024, 2, 29), new BigDecimal("-1234.50"), true));
        assertThat(places(TypesTest_FormattedContract.INSTANCE, csv))
                .containsExactly(
                        "2 iso type",
                        "2 day type",
                        "2 price type",
                        "2 flag type",
                        "3 day type",
                        "3 price type",
                        "3 flag type");
    }

    @DataContract
    record Gaps(
            String country,
            Double rate,
            Sku sku,
            @NullTokens({"-999", "?"}) Integer reading,
            @NullTokens("NA") String sex,
            @Default("1") int count,
            @Default("new") String status) {}

    @Test
    void nullTokensAndDefaultsDependOnTheColumn() {
        String csv = "country,rate,sku,reading,sex,count\nNA,NA,N/A,-999,NA,\nNULL,NULL,,?,,NA\nFR,,,NA,F,2\n";

        assertThat(records(TypesTest_GapsContract.INSTANCE, csv))
                .containsExactly(
                        new Gaps("NA", null, null, null, null, 1, "new"),
                        new Gaps("NULL", null, null, null, null, 1, "new"));
        assertThat(places(TypesTest_GapsContract.INSTANCE, csv)).containsExactly("3 reading type");
    }

    @DataContract
    record Stock(
            @Unique @Between(to = "c9") @OneOf({"a1", "b2", "d4"})
            Sku sku) {}

    @Test
    void rulesOnAUsersTypeUseItsOwnEqualityAndOrder() {
        assertThat(places(TypesTest_StockContract.INSTANCE, "sku\na1\nA1\nb3\nD4\n"))
                .containsExactly("2 sku unique", "3 sku one-of", "4 sku between");
    }
}
