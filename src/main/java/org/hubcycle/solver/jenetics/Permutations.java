package org.hubcycle.solver.jenetics;

import io.jenetics.EnumGene;
import io.jenetics.util.BaseSeq;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import java.util.Arrays;
import java.util.Collections;

/**
 * The thesis's operators on orderings (6.1.5, 6.1.6), at given cut points. A segment runs from {@code from} up to
 * {@code to}.
 */
final class Permutations {
    private Permutations() {}

    /**
     * LOX: the segment comes from {@code other}, and the remaining genes keep the order that they have in {@code own}.
     */
    static <T> ISeq<EnumGene<T>> linearOrder(BaseSeq<EnumGene<T>> own, BaseSeq<EnumGene<T>> other, int from, int to) {
        MSeq<EnumGene<T>> child = MSeq.ofLength(own.length());
        boolean[] taken = new boolean[own.get(0).validAlleles().length()];
        for (int position = from; position < to; position++) {
            EnumGene<T> gene = other.get(position);
            child.set(position, gene);
            taken[gene.alleleIndex()] = true;
        }
        int position = from == 0 ? to : 0;
        for (int next = 0, length = own.length(); position < length; next++) {
            EnumGene<T> gene = own.get(next);
            if (!taken[gene.alleleIndex()]) {
                child.set(position++, gene);
                position = position == from ? to : position;
            }
        }
        return child.toISeq();
    }

    /** SX: the genes before the cut stay, and the others take the order that they have in {@code other}. */
    static <T> ISeq<EnumGene<T>> simple(BaseSeq<EnumGene<T>> own, BaseSeq<EnumGene<T>> other, int cut) {
        return linearOrder(other, own, 0, cut);
    }

    /** PMX: the segment comes from {@code other}, and each gene that it repeats gives way to the one it displaced. */
    static <T> ISeq<EnumGene<T>> partiallyMatched(
            BaseSeq<EnumGene<T>> own, BaseSeq<EnumGene<T>> other, int from, int to) {
        MSeq<EnumGene<T>> child = MSeq.ofLength(own.length());
        int[] inSegmentAt = new int[own.get(0).validAlleles().length()];
        Arrays.fill(inSegmentAt, -1);
        for (int position = from; position < to; position++) {
            inSegmentAt[other.get(position).alleleIndex()] = position;
        }
        for (int position = 0; position < own.length(); position++) {
            boolean inSegment = position >= from && position < to;
            EnumGene<T> gene = (inSegment ? other : own).get(position);
            while (!inSegment && inSegmentAt[gene.alleleIndex()] >= 0) {
                gene = own.get(inSegmentAt[gene.alleleIndex()]);
            }
            child.set(position, gene);
        }
        return child.toISeq();
    }

    /** PBM: a gene moves to another position, and those in between close up. */
    static <G> void shift(MSeq<G> genes, int from, int to) {
        Collections.rotate(genes.asList().subList(Math.min(from, to), Math.max(from, to) + 1), from < to ? -1 : 1);
    }
}
