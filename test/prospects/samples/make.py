"""Makes the workbooks here, with XlsxWriter, openpyxl and LibreOffice. Run it in this folder."""
import datetime, os, subprocess
import openpyxl, xlsxwriter

USAGE = [96, 104, 88, 67, 49, 38, 33, 29, 31, 40, 58, 81]

# Numbers that a format pads with zeros, months as dates, TRUE and FALSE, a total, and a sheet for each district.
book = xlsxwriter.Workbook('districts.xlsx')
book.add_worksheet('表紙').write_column(0, 0, ['ご使用量一覧', '社外秘'])
padded, dashed, month = (book.add_format({'num_format': code}) for code in ['000000', '0000-00', 'yyyy"年"m"月"'])
for name, style, numbers in [('北地区', padded, [12, 13]), ('南地区', dashed, [1201, 1202])]:
    sheet = book.add_worksheet(name)
    sheet.merge_range(0, 0, 0, 5, 'ご使用量一覧（単位：m³）')
    sheet.write_row(2, 0, ['お客様番号', 'お客様名', '住宅区分', 'エネファーム', '発電出力\n(kW)'])
    for at in range(12):
        sheet.write_datetime(2, 5 + at, datetime.date(2026, at + 1, 1), month)
    for row, number in enumerate(numbers, 3):
        sheet.write_number(row, 0, number, style)
        sheet.write_row(row, 1, ['見本', '専用住宅', row == 3, 0.7] + USAGE)
    sheet.write_row(5, 0, ['合計', '', '', '', ''] + [2 * usage for usage in USAGE])
book.close()
subprocess.run(['soffice', '--headless', '--convert-to', 'ods', 'districts.xlsx'], check=True)
subprocess.run(['soffice', '--headless', '--convert-to', 'xlsx', '--outdir', 'again', 'districts.ods'], check=True)
os.rename('again/districts.xlsx', 'districts-libreoffice.xlsx')
os.rmdir('again')

# The months down by reading day, each customer's cells merged over its rows, and a row that a filter hides.
book = openpyxl.Workbook()
sheet = book.active
sheet.append(['需要家番号', '住宅区分', '設備', '定格出力', '検針日', '前回指針', '今回指針', '使用量'])
for first, number in [(2, '000012'), (14, '000013')]:
    for at, usage in enumerate(USAGE):
        dial = sum(USAGE[:at])
        sheet.append([number, '専用', 'エネファーム・床暖房', 700, datetime.date(2026, at + 1, 15), dial, dial + usage, usage])
    for column in 'ABCD':
        sheet.merge_cells(f'{column}{first}:{column}{first + 11}')
sheet.append(['000014', '専用', '', '', datetime.date(2026, 1, 15), 0, 30, 30])
sheet.row_dimensions[26].hidden = True
book.save('merged.xlsx')
