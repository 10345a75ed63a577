// Package workbook turns the cells that a spreadsheet stores into the rows that
// a person sees in it. It holds what xlsx and xls share: dates, formulas without
// a result, merged ranges, and what is hidden.
//
// Each visible sheet of an .xlsx or .xls workbook (Excel 5 and later) is read as a table. A workbook with a password is refused.
//
//   - A formula: Its stored result. Scripts store none, or a placeholder, and such a cell is refused if its column is used.
//   - A date or time: Refused if its column is used, since spreadsheets make dates of 12.5 and 1-2-3.
//   - A merged range: Its first cell's value, in each of its rows and columns. A title, or a cell merged only to be wider, stays one cell.
//     A sheet may have 1,000,000 ranges.
//   - A header merged over two rows: One row of titles.
//   - Hidden rows and columns: Read like the others, and mentioned.
//   - A hidden sheet: Left out, and named.
package workbook
