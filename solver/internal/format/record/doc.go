// Package record finds the lists of records in any JSON or XML, and hands them to package table as sheets.
// It knows no format: what the columns are is decided as for any other table.
//
//	<sim><links><link id="0" source="1" destination="2" delay="4" weight="800"/></links></sim>
//
// In a file of no known format, each list of objects or of like elements is a table under its key. So is an object whose members are
// alike, an object of columns ({"src": […], "dst": […]}), and one with a row under each key ({"p1": [1, 2, 3]}, {"A-B": 40}). Arrays that
// are named for demands or routes are read beside any network. Beside a graph or records, they are left out as an inferred reading if they
// do not fit it or are candidate paths, unless as or paths asks for them. A nested value is a column titled by its path, such as
// start/name, and a list inside a record is a table with that record's id. Each of several networks or layers keeps its own tables. The
// order of keys is no evidence.
package record
