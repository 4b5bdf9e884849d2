package org.hubcycle.cli;

import org.hubcycle.release.ApiListing;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands, with their flags and arguments. */
public final class CommandListing {
    private CommandListing() {}

    public static ApiListing ofThisBuild() {
        ApiListing listing = new ApiListing();
        add(Main.commandLine(Main.COMMANDS), listing);
        return listing;
    }

    private static void add(CommandLine line, ApiListing listing) {
        String command = line.getCommandSpec().qualifiedName();
        for (OptionSpec option : line.getCommandSpec().options()) {
            for (String name : option.names()) {
                add(command, name, option, listing);
            }
        }
        for (PositionalParamSpec argument : line.getCommandSpec().positionalParameters()) {
            add(command, "argument " + (argument.index().min() + 1), argument, listing);
        }
        line.getSubcommands().values().forEach(subcommand -> add(subcommand, listing));
    }

    private static void add(String command, String name, ArgSpec spec, ApiListing listing) {
        listing.add(command, name + (spec.arity().max() > 0 ? " VALUE" : ""));
        if (spec.isMultiValue()) {
            listing.add(command, name + " repeats");
        }
        if (spec.required()) {
            listing.add(command, ApiListing.DEMAND + name);
        }
        if (spec.completionCandidates() != null) {
            spec.completionCandidates().forEach(value -> listing.add(command, name + " " + value));
        }
    }
}
