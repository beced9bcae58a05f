"""Field books, level books, point lists and traverse sheets in CSV files and workbooks."""
