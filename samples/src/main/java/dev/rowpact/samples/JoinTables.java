package dev.rowpact.samples;

import dev.rowpact.table.Table;
import dev.rowpact.table.Tolerance;
import java.util.List;

/** Prices parcels by their carriers' rates, and compares the result with what was billed. */
public final class JoinTables {
    private JoinTables() {}

    public static void main(String[] args) {
        Table<Carrier> carriers =
                Table.of(CarrierContract.INSTANCE, List.of(new Carrier("air", 4.5), new Carrier("sea", 0.8)));
        Table<Parcel> parcels = Table.of(
                ParcelContract.INSTANCE,
                List.of(
                        new Parcel(1, "air", 2),
                        new Parcel(2, "sea", 10),
                        new Parcel(3, "air", 3),
                        new Parcel(4, "rail", 5)));
        Table<Charge> billed = Table.of(
                ChargeContract.INSTANCE,
                List.of(new Charge(4, 6), new Charge(3, 15.5), new Charge(2, 8.01), new Charge(1, 9)));

        Table<Charge> due = parcels.joinManyToOne(carriers, ParcelContract.CARRIER, CarrierContract.CODE)
                .map(
                        ChargeContract.INSTANCE,
                        (parcel, carrier) -> new Charge(parcel.id(), parcel.kilos() * carrier.rate()));
        System.out.println(due.compareByKey(billed, ChargeContract.PARCEL, Tolerance.absolute(0.01)));
    }
}
