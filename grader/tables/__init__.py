"""Reading and writing a teacher's tables: CSV, XLSX, ODS and pasted lists."""
