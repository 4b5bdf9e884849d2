package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.hubcycle.Hubcycle;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.Workbooks;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cargo as lines export it. In the tables, + ends a row and @ stands for Piraeus,Izmir. */
class CargoExportsTest {
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, String> sheets = new LinkedHashMap<>(Map.of(
            "settings", "setting,value+timeUnit,week+fuelPrice,560",
            "vesselClasses",
                    "id,capacity,charterPerDay,available,designSpeed,seaFuelPerDay,portFuelPerDay+F1300,1050,12500,3,17,33,2.5",
            "ports",
                    "id,name,portTime,callCost,handlingCost+GRPIR,Piraeus,24h,6500,55+TRIZM,Izmir,18h,5500,55+ROCND,Constanta,22h,8000,65",
            "distances", "from,to,miles+@,205+Izmir,Constanta,470+Constanta,Piraeus,550",
            "cargo", "from,to,volume,revenue+@,200,300"));

    @TempDir
    Path folder;

    /** As CSV files, and as a workbook that must give the same trade. The warnings are those of the first. */
    private Trade read() throws IOException {
        Map<String, String> texts = new LinkedHashMap<>();
        sheets.forEach((name, text) ->
                texts.put(name, text.replace("@", "Piraeus,Izmir").replaceAll("(?<! )\\+", "\n") + "\n"));
        Path csv = Files.createDirectories(folder.resolve("trade"));
        texts.forEach((name, text) -> Examples.write(csv, name + ".csv", text));
        Trade trade = NetworkFiles.readTrade(csv, warnings::add);
        assertThat(NetworkFiles.readTrade(
                        Workbooks.zip(folder.resolve("trade.xlsx"), Workbooks.parts(texts)), warning -> {}))
                .isEqualTo(trade);
        return trade;
    }

    private List<Cargo> cargo(String table) throws IOException {
        sheets.put("cargo", table);
        return read().cargo();
    }

    private static void assertOneRow(List<Cargo> cargo, double volume, double rate) {
        assertThat(cargo).singleElement().satisfies(row -> {
            assertThat(List.of(row.from(), row.to())).containsExactly("GRPIR", "TRIZM");
            assertThat(row.volume()).isCloseTo(volume, within(1e-6));
            assertThat(row.revenue()).isCloseTo(rate, within(1e-6));
        });
    }

    private void assertTold(String words) {
        assertThat(warnings).anySatisfy(warning -> assertThat(warning).contains(words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    ref            | 84781     |
    title-annual   | 84164     | read as for a year
    matrix-annual  | 84164     | read as for a year
    bookings-weeks | 84781     | averaged over 4 weeks (week 1 to week 4), as 900 TEU a week
    bookings-raw   | 84781     | 'Freight' is read as each row's total
    polpod         | 84781     | 'Rate' is read as the revenue for each unit
    matrix-revgap  | -14219    | sheet revenue, column B: there is no rate for the cargo from ROCND to GRPIR
    ffe            | 137781    | taken as FFE too: capacity, handlingCost
    rev-total2     | 110253781 | can hardly be for one unit
    cargo-local    | 84781     |
    """)
    void aStoredExportGivesItsProfit(String name, double profit, @Nullable String told) {
        Trade trade =
                NetworkFiles.readTrade(Path.of("src/test/resources/cases/exports", name + ".xlsx"), warnings::add);
        assertThat(Hubcycle.solve(trade).profit()).isCloseTo(profit, within(1.0));
        if (told == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertTold(told);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    Annual volumes                          | 365
    TEU per annum                           | 365
    Volumes p.a.                            | 365
    TEU/yr (budget)                         | 365
    Yearly demand                           | 365
    Annualised liftings Q1 2026             | 365
    FY2026 volumes                          | 365
    FY26                                    | 365
    Liftings FY 2025/26                     | 365
    Full-year TEU                           | 365
    Volumes Jan-Dec 2026                    | 365
    Weekly service - annual cargo           | 365
    Monthly volumes 2026                    | 30.416666666667
    Average TEU per month in FY26           | 30.416666666667
    Liftings March 2026                     | 30.416666666667
    Q1 2026                                 | 91.25
    Volumes Q1 FY2026                       | 91.25
    1Q26 TEU                                | 91.25
    Quarterly volumes                       | 91.25
    Liftings Nov 2025 to Jan 2026           | 91.25
    H1 2026 volumes                         | 182.5
    Volumes weeks 1-13                      | 91
    Liftings (4 weeks)                      | 28
    Bookings 2026-01-05 to 2026-02-01       | 28
    Bookings 05/01/2026 - 18/01/2026        | 14
    Annual budget+Weekly volumes            | 7
    TEU per week in Q1 2026                 | 7
    Cargo of the weekly service             | 7
    Cargo updated March 2026                | 7
    """)
    void aTitleGivesThePeriodOfAListOrAMatrix(String title, double days) throws IOException {
        assertOneRow(cargo(title + "+POL,POD,volume,revenue+@,1400,300"), 1400 * 7 / days, 300);
        sheets.put("rates", "POL / POD,Izmir+Piraeus,300");
        assertOneRow(cargo(title + "+From / To,Izmir+Piraeus,1400"), 1400 * 7 / days, 300);
        assertThat(warnings).noneMatch(warning -> warning.contains("not clearly"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Volumes 2026",
                "TEU YTD",
                "Network plan Q1 2026",
                "Volumes Q1 and Q2",
                "Monthly report",
                "Liftings FY26 YTD",
                "Bookings 01/02/2026 - 01/04/2026"
            })
    void aTitleThatLeavesThePeriodOpenIsWarnedOf(String title) throws IOException {
        assertOneRow(cargo(title + "+from,to,volume,revenue+@,200,300"), 200, 300);
        assertTold("not clearly what period");
    }

    /** Each is 70 TEU a week at 300. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Load port,Discharge port,Annual volume,Rate (USD)+@,3650,300",
                "Port of Loading,Port of Discharge,TEU p.a.,USD/TEU+@,3650,300",
                "POL Code,POL Name,POD Code,POD Name,FY26 TEU,Avg rate+GRPIR,Pireas,TRIZM,Smyrna,3650,300",
                "Origin,POL,POD,Destination,TEUs,Price+Athens,@,Manisa,70,300",
                "from,to,volume (Q1),revenue+@,912.5,300",
                "from,to,Q1 TEU,revenue+@,912.5,300",
                "Volumes in '000 TEU per year+from,to,volume,revenue+@,3.65,300",
                "from,to,TEU,Total revenue+@,70,21000",
                "from,to,TEU,Freight+@,70,21000",
                "from,to,TEU,Freight+@,70,300",
                "from,to,TEU per year,Annual revenue (kEUR)+@,3650,1095",
                "from,to,TEU per week,Revenue per year+@,70,1095000",
                "from,to,TEU,Rate per FEU+@,70,600",
                "Rates in USD per FFE+from,to,TEU,Rate+@,70,600",
                "from,to,TEU,FFE,Rate per TEU+@,70,35,300",
                "Week,from,to,TEU,FEU,Rate per TEU+1,@,70,,300+2,@,,35,300",
                "Week,from,to,Qty,UOM,Rate+1,@,70,TEU,300+2,@,35,FFE,600",
                "from,to,Dry TEU,Reefer TEU,Rate+@,60,10,300",
                "from,to,Total TEU,Reefer TEU,Rate+@,70,10,300",
                "from,to,20',40',45',Rate+@,21,20,4,300",
                "from,to,20DC,40DC,40HC,40RF,Rate per TEU+@,10,10,15,5,300",
                "from,to,20 ft,40 ft,HC,Reefer,Rate+@,10,20,10,5,300",
                "from,to,D20,D40,R40,Total freight+@,10,25,5,21000",
                "from,to,20,40,Rate+@,10,30,300",
                "from,to,Qty 20',Qty 40',Rate 20',Rate 40'+@,10,30,450,550",
                "from,to,20',40HC,Rate per container+@,10,30,525",
                "Week,from,to,Size/Type,Qty,Rate+1,@,20GP,10,450+1,@,40HC,30,550",
                "Week,from,to,ISO code,Units,Freight amount+1,@,22G1,21,6300+1,@,45G1,20,12000+1,@,L5G1,4,2700",
                "Week,from,to,Equipment,Qty,TEU,Rate+1,@,20DV,10,10,450+1,@,40' HC,30,60,550",
                "Booking no,Week,from,to,Equipment,Freight+A,1,@,10x20DC + 5x40HC,6000+B,1,@,25 x 40RF,15000",
                "Booking,Week,from,to,Volume,TEU,Freight+A,1,@,900,30,9000+B,1,@,1200,40,12000",
                "Booking,Week,from,to,TEU,Revenue+A,1,@,2,600+B,1,@,68,20400",
                "Booking,Week,from,to,TEU,Freight+A,1,@,2,300+B,1,@,68,300",
                "Booking,Week,Status,from,to,TEU,Rate+A,1,Confirmed,@,70,300+B,1,Cancelled,@,50,900",
                "Week,from,to,TEU,Rate,Currency+1,@,100,280,USD+2,@,40,350,USD",
                "Week,from,to,TEU,Rate+1,@,140,300+2,@,70,300+4,@,70,300",
                "Week,from,to,TEU,Rate+1,@,140,300+2,,,,",
                "Week,from,to,TEU,Rate+1,@,90,300+Total,,,90,+2,@,50,300+Grand total,,,140,",
                "Week,from,to,TEU,Rate+51,@,70,300+52,@,70,300+1,@,70,300",
                "Year,Week,from,to,TEU,Rate+2026,52,@,140,300+2027,1,@,70,300",
                "Week,from,to,TEU,Rate+2026-W52,@,140,300+2027-W01,@,70,300",
                "Week,from,to,TEU,Rate+202601,@,140,300+202603,@,70,300",
                "Wk,from,to,TEU,Rate+2026.09,@,90,300+2026.10,@,50,300",
                "KW,from,to,TEU,Rate+KW 01/2026,@,90,300+KW 02/2026,@,50,300",
                "Period,from,to,TEU,Rate+Wk 1,@,90,300+Wk 2,@,50,300",
                "Annual bookings+Week,from,to,TEU,Rate+1,@,90,300+2,@,50,300",
                "Week,from,to,volume (units per week),revenue+1,@,90,300+2,@,50,300",
                "Month,from,to,TEU per week,Rate+Jan,@,90,300+Feb,@,50,300",
                "Month,from,to,TEU,Rate+Jan-26,@,3000,300+Jun-26,@,350,300+Dec-26,@,300,300",
                "Period,from,to,TEU,Rate+2025-12,@,500,300+2026-02,@,412.5,300",
                "Date,from,to,TEU,Rate+2026-01-01,@,500,300+2026-02-01,@,400,300+2026-03-01,@,12.5,300",
                "Quarter,from,to,TEU,Rate+Q1,@,1000,300+Q2,@,825,300",
                "Year,from,to,TEU,Rate+2025,@,3300,300+2026,@,4000,300",
                "ETD,from,to,TEU,Rate+2026-01-05 18:00,@,140,300+2026-01-19 06:00,@,70,300",
                "Booking date,Sailing date,from,to,TEU,Rate+2025-11-01,05/01/2026,@,140,300+2026-01-02,19/01/2026,@,70,300",
                "Date,from,to,TEU,Rate+1/5/2026,@,140,300+1/19/2026,@,70,300",
                "Date,from,to,TEU,Rate+05.01.26,@,70,300+12.01.26,@,70,300",
                "Week commencing,from,to,TEU,Rate+5-Jan-26,@,70,300+12 January 2026,@,70,300",
                "Date,from,to,TEU,Rate+46027,@,70,300+46034,@,70,300",
                "Date,from,to,TEU,Rate+2026-01-02,@,60,300+2026-01-05,@,50,300+2026-01-13,@,50,300+2026-01-21,@,25,300+2026-01-22,@,25,300+2026-01-30,@,100,300",
                "Date,from,to,volume (per year),revenue+2026-01-05,@,3650,300",
                "from,to,W1,W2,W3,Total,Rate+@,100,,110,210,300",
                "from,to,Jan,Feb,Mar,Q1,Total TEU,Total revenue+@,300,300,312.5,912.5,912.5,273750",
                "Bookings for weeks 1-3+Week,from,to,TEU,Rate+1,@,100,300+2,@,110,300",
                "Bookings in 2 weeks+Booking,from,to,TEU,Rate+A,@,100,300+B,@,40,300"
            })
    void anExportIsReadAsItsWeeklyCargo(String table) throws IOException {
        sheets.compute(
                "vesselClasses", (name, text) -> Objects.requireNonNull(text).replace("capacity", "capacity (TEU)"));
        assertOneRow(cargo(table), 70, 300);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    Weekly average of annual volumes+from,to,volume+@,70      | row 1           | more than one period
    Week,from,to,TEU+1,@,70+,@,70                             | row 3, column A | is empty
    Week,from,to,TEU+1,@,70+54,@,70                           | row 3, column A | is no week
    Week,from,to,TEU+1,@,70+2026-W02,@,70                     | row 3, column A | not written as the first
    Date,from,to,TEU+05/01/2026,@,70+12/01/2026,@,70          | row 1, column A | day or the month
    Week,from,to,TEU+1,@,70+2,@,many                          | row 3, column D | not a finite number
    Week,from,to,TEU+1,@,70+2,Piraeus,Izmit,70                | row 3, column C | Did you mean 'Izmir'?
    from,to,TEU,FFE+@,70,50                                   | row 2, column D | head them 20' and 40'
    from,to,20',40',Reefer+@,1,1,5                            | row 2, column E | their size is unknown
    from,to,Type,Qty+@,20DC,1+@,40HC,1+@,Bulk,3               | row 4, column C | no kind of box
    from,to,Booked TEU,Loaded TEU+@,70,60                     | row 1, column D | could be the volume
    from,to,TEU,Rate 20',Rate 40'+@,70,400,600                | row 1, column D | counts no boxes
    from,to,20',40',Rate 20',Rate 40'+@,7,7,400,              | row 2, column F | no rate for the row's 40'
    Week,from,to,TEU,Rate,Ccy+1,@,7,300,USD+2,@,7,9000,TRY    | row 3, column F | is not the USD of row 2
    Booking,Week,from,to,TEU,Freight+A,1,@,,900               | row 2, column E | is missing
    """)
    void whatIsNotClearIsRefusedAtItsCell(String table, String cell, String cause) {
        assertThatThrownBy(() -> cargo(table)).hasMessageContainingAll("cargo.csv, " + cell, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    Booking,from,to,TEU+A,@,70+B,@,70                               | nothing says what period
    Tydzien,from,to,TEU+1,@,70+2,@,80+3,@,90                        | nothing says what period
    Week,from,to,TEU+2025-W01,@,700+2026-W02,@,7000                 | Check for a mistyped date
    Week,from,to,TEU+1,@,70+3,@,70                                  | 1 without bookings
    Week,from,to,TEU,Rate+1,@,70,300+2,@,70,                        | row 3, column E: the revenue is missing
    from,to,TEU,Rate+@,70,300+Izmir,Piraeus,70,                     | row 3, column D: the revenue is missing
    Booking,Week,from,to,TEU+A,1,@,70+A,1,@,70                      | row 3: the row repeats an earlier one
    Annual volumes+from,to,volume (per week)+@,70                   | The header's holds
    from,to,TEU 2026+@,70                                           | does not clearly say what period
    from,to,volume+@,157500                                         | 50 times what the whole fleet holds
    from,to,volume (per year)+@,900                                 | the smallest ship holds 1,050
    from,to,volume,revenue+@,200,0.3                                | pays even for its handling
    from,to,volume+@,70+@,70+@,70+@,70                              | repeat earlier ones
    """)
    void whatMayBeWrongIsWarnedOf(String table, String warning) throws IOException {
        cargo(table);
        assertTold(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    vesselClasses | 12500  | 380000 | seldom so far apart
    settings      | 560    | 0.56   | fuelPrice for a ton
    ports         | 6500   | 6.5e6  | Check that it is for one call
    ports         | 8000,65 | 8000,26000 | can hardly be for one unit
    ports         | id,name | Costs in kEUR+id,name | scales no cost
    """)
    void aCostOutOfProportionIsWarnedOf(String table, String old, String typed, String warning) throws IOException {
        sheets.compute(table, (name, text) -> Objects.requireNonNull(text).replace(old, typed));
        read();
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @Test
    void ffeAreConvertedToTheUnitOfCapacityAndRatesFollowTheirRow() throws IOException {
        sheets.compute(
                "vesselClasses", (name, text) -> Objects.requireNonNull(text).replace("1050", "1050 TEU"));
        sheets.compute("ports", (name, text) -> Objects.requireNonNull(text).replace("6500,55", "6500,110/FFE"));
        sheets.put("cargo", "from,to,volume (FFE per week),revenue (per unit),penalty+@,100,600,80");
        Trade trade = read();
        assertOneRow(trade.cargo(), 200, 300);
        assertThat(trade.cargo().get(0).penalty()).isEqualTo(40);
        assertThat(trade.ports()).extracting(Port::handlingCost).containsExactly(55.0, 55.0, 65.0);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("two TEU to the FFE", "taken as TEU too: handlingCost");
    }

    @Test
    void boxesAreConvertedForAFleetInFfe() throws IOException {
        sheets.compute(
                "vesselClasses", (name, text) -> Objects.requireNonNull(text).replace("1050", "525 FEU"));
        assertOneRow(cargo("from,to,20',40',Total freight+@,100,50,60000"), 100, 600);
    }

    @Test
    void bookingsThatDifferInAnotherFieldStayApart() throws IOException {
        assertThat(cargo("Week,from,to,TEU,maxTransitTime+1,@,100,7d+1,@,30,+2,@,60,7d"))
                .extracting(Cargo::volume)
                .containsExactly(80.0, 15.0);
    }

    @Test
    void aTitleGivesTheUnitOfDistances() throws IOException {
        sheets.put("distances", "Distances in km by sea+from,to,distance+@,370.4");
        assertThat(read().distances().get(0).miles()).isCloseTo(200, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Constanța",
                "CONSTANŢA",
                "RO CND",
                "ro-cnd",
                "Constanta (ROCND)",
                "ROCND - Constanța",
                "Constanta (RO)"
            })
    void aPortIsFoundAsExportsSpellIt(String port) throws IOException {
        sheets.put("routes", "id,calls+A,GR PIR - İzmir - Constanța");
        assertThat(cargo("from,to,volume+Piraeus," + port + ",200").get(0).to()).isEqualTo("ROCND");
        assertThat(read().routes().get(0).calls()).containsExactly("GRPIR", "TRIZM", "ROCND");
    }

    @ParameterizedTest
    @ValueSource(strings = {"uuuu-MM-dd", "dd/MM/uuuu", "M/d/uu", "d MMM uuuu", "uuuuMMdd", "EEE dd.MM.uuuu"})
    void aQuarterOfRandomBookingsKeepsItsBoxesAndItsMoney(String datePattern) throws IOException {
        Random random = new Random(1);
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(datePattern, Locale.ENGLISH);
        StringBuilder table = new StringBuilder("B/L No,ETD,Shipper,POL,POD,20DV,40HC,45HC,Freight");
        double teu = 0;
        double money = 0;
        for (int i = 0; i < 910; i++) {
            int[] boxes = {1 + random.nextInt(5), random.nextInt(5), random.nextInt(2)};
            double size = boxes[0] + 2 * boxes[1] + 2.25 * boxes[2];
            long freight = Math.round(size * (250 + random.nextInt(100)));
            table.append("+B" + i + "," + dates.format(LocalDate.of(2025, 12, 1).plusDays(i % 91)) + ",Acme,@,"
                    + boxes[0] + "," + boxes[1] + "," + boxes[2] + "," + freight);
            teu += size;
            money += (double) freight;
        }
        sheets.remove("cargo");
        sheets.put("Bookings", table.toString());
        assertOneRow(read().cargo(), teu / 13, money / teu);
    }

    private void limitShips(String key, String figure) {
        sheets.compute("vesselClasses", (name, text) -> text.replace("+", "," + key + "+") + "," + figure);
    }

    /** Each is 60 TEU of 840 tons. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Booking,from,to,TEU,Rate,Weight (kg)+B1,@,20,300,200000+B2,@,40,300,640000          | each row's total
        Booking,from,to,TEU,Rate,Gross weight+B1,@,20,300,200+B2,@,40,300,640               | each row's total
        Booking,from,to,TEU,Rate,Weight (t/TEU)+B1,@,20,300,10+B2,@,40,300,16               | each TEU
        Booking,from,to,TEU,Rate,Weight (t/FFE)+B1,@,20,300,20+B2,@,40,300,32               | each TEU
        Booking,from,to,TEU,Rate,Weight+B1,@,20,300,14+B2,@,40,300,                         | each TEU
        from,to,Size/Type,Qty,USD/TEU,Unit weight+@,20DC,20,300,10+@,40HC,20,300,32         | each box
        Week,from,to,TEU,Rate,Weight+1,@,40,300,400+2,@,80,300,1280                         | each row's total
        Week,from,to,TEU,Rate,Weight+1,@,4,300,14+2,@,116,300,14                            | each TEU
        """)
    void weightsAreAveragedByVolume(String table, String reading) throws IOException {
        limitShips("deadweight", "12000");
        List<Cargo> cargo = cargo(table);
        assertOneRow(cargo, 60, 300);
        assertThat(cargo.get(0).weight()).isCloseTo(14, within(1e-9));
        assertTold(reading);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,Dry TEU,Reefer TEU,Rate+@,60,20,300",
                "from,to,20',40HC,40RF,USD/TEU+@,20,20,10,300",
                "from,to,40',Reefer,USD/TEU+@,40,10,300",
                "from,to,Size/Type,Qty,USD/TEU+@,45G1,25,300+@,40NOR,5,300+@,45R1,5,300+@,40RH,5,300",
                "Booking,from,to,TEU,Rate,Reefer+B1,@,60,300,no+B2,@,20,300,yes"
            })
    void reefersAreSetApartWhereShipsStateTheirPlugs(String table) throws IOException {
        limitShips("plugs", "100");
        List<Cargo> cargo = cargo(table);
        assertThat(cargo).extracting(Cargo::reefer).containsExactly(false, true);
        assertThat(cargo).extracting(Cargo::volume).containsExactly(60.0, 20.0);
    }

    @Test
    void weightsAndReefersChangeNothingForShipsThatStateNoLimit() throws IOException {
        List<Cargo> cargo =
                cargo("Booking,from,to,Size/Type,Qty,USD/TEU,Weight+B1,@,40HC,20,300,480+B2,@,40RF,10,300,290");
        assertOneRow(cargo, 60, 300);
        assertThat(cargo.get(0).weight()).isZero();
        assertTold("'Weight' is not used, since no class has a deadweight");
    }
}
