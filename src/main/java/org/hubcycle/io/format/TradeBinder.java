package org.hubcycle.io.format;

import java.util.List;
import java.util.Objects;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.TurkishStraits;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.CanalDelay;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.PortNames;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.SlotOffer;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;

/** Turns a document of format 1 into a trade. */
public final class TradeBinder {
    private final TimeUnit unit;
    private final NameIndex classes = new NameIndex();
    private final NameIndex canals = new NameIndex();

    private TradeBinder(TimeUnit unit, Fleet fleet) {
        this.unit = unit;
        for (VesselClass ship : fleet.classes()) {
            classes.add(ship.id(), null);
            ship.canalFees().keySet().forEach(canal -> canals.add(canal, null));
        }
    }

    public static Trade bind(Section top, Preamble preamble, Node root, Omissions omissions, Faults faults) {
        Fleet fleet = SharedKeys.fleet(top.require("vesselClasses", "ports", "cargo"));
        TradeBinder binder = new TradeBinder(preamble.unit(), fleet);
        List<Port> ports = top.list("ports", binder::port);
        PortNames names = new PortNames(ports);
        Trade.Builder trade = Trade.builder(preamble.name(), fleet)
                .description(preamble.description())
                .timeUnit(preamble.unit())
                .basePeriod(preamble.basePeriod())
                .carbonPrice(top.number("carbonPrice", 0))
                .co2PerTonOfFuel(top.number("co2PerTonOfFuel", Trade.USUAL_CO2_PER_TON_OF_FUEL))
                .cargo(top.list("cargo", binder::cargo))
                .canals(top.list("canals", binder::canal))
                .slots(top.list("slots", binder::slots));
        Omissions.TradeParts parts = new Omissions.TradeParts(ports, top.list("distances", binder::distance));
        List<TradeRoute> routes = top.list("routes", route -> binder.route(route, names));
        trade.routes(routes).rules(binder.rules(top.section("rules")));
        for (String key : List.of("hub", "materials")) {
            if (top.otherKeys().contains(key)) {
                top.get(key);
                top.reject(
                        key, "belongs to a hub network, but a file with 'ports' is a trade", "Remove one of the two.");
            }
        }
        top.finish();
        Omissions.TradeParts whole = omissions.supply(parts, routes, binder.canals, root, faults);
        return faults.checked(root, trade.ports(whole.ports()).distances(whole.distances())::build);
    }

    private Port port(Section section) {
        section.require("id", "portTime", "callCost", "handlingCost");
        Port port = Port.builder(section.text("id", ""))
                .name(section.text("name"))
                .position(SharedKeys.position(section))
                .portTime(Objects.requireNonNullElse(section.duration("portTime", unit), 0.0))
                .callCost(section.number("callCost", 0))
                .callCostPerCapacity(section.number("callCostPerCapacity", 0))
                .handlingCost(section.number("handlingCost", 0))
                .transferCost(section.number("transferCost"))
                .holdingCost(section.number("holdingCost", 0))
                .draft(section.number("draft"))
                .ets(section.flag("ets"))
                .handlingRate(section.number("handlingRate"))
                .emptyHandlingCost(section.number("emptyHandlingCost"))
                .emptyCost(section.number("emptyCost"))
                .berthing(TimingKeys.berthing(section))
                .build();
        section.finish();
        return port;
    }

    private Cargo cargo(Section section) {
        section.require("from", "to", "volume");
        Cargo cargo = Cargo.builder(section.text("from", ""), section.text("to", ""), section.number("volume", 0))
                .id(section.text("id"))
                .revenue(section.number("revenue"))
                .penalty(section.number("penalty"))
                .transitCost(section.number("transitCost", 0))
                .maxTransitTime(section.duration("maxTransitTime", unit))
                .weight(section.number("weight", 0))
                .reefer(section.flag("reefer"))
                .returnsEmpty(section.text("returnsEmpty", "").isEmpty() ? null : section.flag("returnsEmpty"))
                .mustCarry(section.flag("mustCarry"))
                .build();
        section.finish();
        return cargo;
    }

    private Distance distance(Section section) {
        section.require("from", "to", "miles");
        Distance way = new Distance(
                section.text("from", ""),
                section.text("to", ""),
                section.number("miles", 1),
                section.names("canal").stream().map(this::canalNamed).toList(),
                section.number("draft"),
                section.flag("estimated"));
        section.finish();
        return way;
    }

    private String canalNamed(String typed) {
        return TurkishStraits.unify(canals.resolve(typed));
    }

    private CanalDelay canal(Section section) {
        section.require("id", "delay");
        CanalDelay canal = new CanalDelay(
                canalNamed(section.text("id", "")), Objects.requireNonNullElse(section.duration("delay", unit), 0.0));
        section.finish();
        return canal;
    }

    private SlotOffer slots(Section section) {
        section.require("from", "to", "price");
        SlotOffer offer = new SlotOffer(
                section.text("from", ""),
                section.text("to", ""),
                section.number("price", 0),
                section.number("capacity"),
                section.duration("transitTime", unit),
                section.duration("interval", unit));
        section.finish();
        return offer;
    }

    private TradeRoute route(Section section, PortNames ports) {
        section.require("id", "calls");
        TradeRoute route = TradeRoute.builder(section.text("id", ""), CallLists.bind(section, ports.index()))
                .vesselClass(section.name("vesselClass", classes))
                .vessels(section.wholeNumber("vessels"))
                .minInterval(section.duration("minInterval", unit))
                .maxInterval(section.duration("maxInterval", unit))
                .voyageCost(section.number("voyageCost", 0))
                .locked(section.flag("locked"))
                .timing(TimingKeys.timing(section, unit))
                .stays(StayLists.bind(section, unit))
                .build();
        section.finish();
        return route;
    }

    private Rules rules(Section section) {
        Rules rules = new Rules(
                section.duration("maxInterval", unit),
                Objects.requireNonNullElse(section.wholeNumber("maxRepeatedCalls"), Rules.DEFAULT.maxRepeatedCalls()),
                section.wholeNumber("maxCalls"),
                section.wholeNumber("maxVessels"),
                Objects.requireNonNullElse(section.duration("transferTime", unit), 0.0),
                Objects.requireNonNullElse(section.duration("buffer", unit), 0.0),
                Objects.requireNonNullElse(section.duration("connectionWait", unit), 0.0),
                section.flag("returnsEmpty"),
                section.number("emptyWeight", 0));
        section.finish();
        return rules;
    }
}
