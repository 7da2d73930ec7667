/**
 * Excel workbooks as grids of cells. {@code XlsxReader} and {@code XlsReader} walk a sheet, and {@code Cells} gives what
 * they find its meaning, so that both formats read alike.
 */
@NullMarked
package dev.rowpact.excel;

import org.jspecify.annotations.NullMarked;
