package org.hubcycle.io.table;

/**
 * Help for whoever types in a workbook. It lies outside the cells, so it is never read as data.
 *
 * @param row 0 for a whole column, whose header gets the hint. Otherwise the row, from 1, whose cell gets the hint and
 *     whose next cell gets the choices
 * @param choices the formula of a drop-down list; empty for none
 */
public record Guide(int row, int column, String hint, String choices) {}
