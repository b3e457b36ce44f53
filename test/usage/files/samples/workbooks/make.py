"""Writes the workbooks in this folder. The tests read the committed files and never run this.

Needs Debian's python3-openpyxl, python3-xlsxwriter, libreoffice-calc and gnumeric.
"""
import datetime
import os
import re
import shutil
import subprocess
import tempfile
import zipfile

import openpyxl
import xlsxwriter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

os.chdir(os.path.dirname(os.path.abspath(__file__)))
YEAR = [96, 104, 88, 67, 49, 38, 33, 29, 31, 40, 58, 81]
FIRSTS = [datetime.datetime(2026, month, 1) for month in range(1, 13)]


def household_book():
    """A hidden example sheet, a table with a total row, era dates, a comment, and a chart on its own tab."""
    book = xlsxwriter.Workbook('xlsxwriter-book.xlsx')
    example, sheet = book.add_worksheet('記入例'), book.add_worksheet('ガス')
    era = book.add_format({'num_format': '[$-411]ggge"年"m"月"'})
    yen = book.add_format({'num_format': '"¥"#,##0;[Red]"¥"\\-#,##0'})
    example.write_row(0, 0, ['検針月', 'ガス使用量'])
    for row, day in enumerate(FIRSTS, 1):
        example.write_datetime(row, 0, day, era)
        example.write(row, 1, 10)
    sheet.merge_range('B1:D1', 'わが家の記録')
    sheet.add_table('B3:D16', {
        'data': [[day, usage, usage * 200.04] for day, usage in zip(FIRSTS, YEAR)],
        'total_row': True,
        'columns': [
            {'header': '検針月', 'format': era, 'total_string': '集計'},
            {'header': '使用量', 'total_function': 'sum', 'total_value': sum(YEAR)},
            {'header': '金額', 'format': yen, 'total_function': 'sum'},
        ],
    })
    sheet.write_comment('C5', '来客 5人')
    chart = book.add_chart({'type': 'column'})
    chart.add_series({'values': '=ガス!$C$4:$C$15'})
    book.add_chartsheet('グラフ').set_chart(chart)
    sheet.activate()
    example.hide()
    book.close()


def units_in_formats():
    """Only the number formats say which column is the month, the electricity and the gas."""
    book = xlsxwriter.Workbook('xlsxwriter-units.xlsx', {'constant_memory': True})
    sheet = book.add_worksheet()
    formats = [book.add_format({'num_format': code}) for code in ['0"月"', '0" kWh"', '0.0"㎥"']]
    for row, usage in enumerate(YEAR):
        for column, value in enumerate([row + 1, 300, usage]):
            sheet.write(row, column, value, formats[column])
    book.close()


def japanese_built_in_dates():
    """Format 57 is 令和8年1月1日 in Japanese Excel, and the file does not spell it out."""
    book = xlsxwriter.Workbook('xlsxwriter-1904-across.xlsx', {'date_1904': True})
    sheet, style = book.add_worksheet(), book.add_format({'num_format': 57})
    for column, (day, usage) in enumerate(zip(FIRSTS, YEAR)):
        sheet.write_datetime(0, column, day, style)
        sheet.write(1, column, usage)
    book.close()


def with_openpyxl(name, rows, **settings):
    book = openpyxl.Workbook()
    for key, value in settings.items():
        setattr(book, key, value)
    for row in rows:
        book.active.append(row)
    secret = book.create_sheet('下書き')
    secret.append(['検針日', 'ガス使用量'])
    secret.append([FIRSTS[0], 1])
    secret.sheet_state = 'veryHidden'
    book.save(name)


def with_libreoffice(source, name):
    with tempfile.TemporaryDirectory() as folder:
        kind = name.split('.')[-1]
        subprocess.run(['soffice', '--headless', '--convert-to', kind, '--outdir', folder, source], check=True)
        shutil.move(os.path.join(folder, os.listdir(folder)[0]), name)


def edited(source, name, edit):
    """For what none of these programs writes, though others do."""
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(name, 'w', zipfile.ZIP_DEFLATED) as new:
        for path in old.namelist():
            new.writestr(path, edit(path, old.read(path).decode()))


household_book()
units_in_formats()
japanese_built_in_dates()
dated = [['検針日', '使用量'], *zip(FIRSTS, YEAR)]
with_openpyxl('openpyxl-iso-dates.xlsx', dated, iso_dates=True)
with_openpyxl('openpyxl-1904.xlsx', dated, epoch=CALENDAR_MAC_1904)
with_openpyxl('openpyxl-uncalculated.xlsx', [dated[0], *[[day, f'={usage}*1'] for day, usage in dated[1:]]])
with_libreoffice('xlsxwriter-book.xlsx', 'libreoffice-book.xlsx')
with_libreoffice('xlsxwriter-book.xlsx', 'libreoffice-book.ods')
with_libreoffice('xlsxwriter-units.xlsx', 'libreoffice-units.ods')
with_libreoffice('openpyxl-uncalculated.xlsx', 'libreoffice-formulas.xlsx')
with_libreoffice('openpyxl-1904.xlsx', 'libreoffice-old.xls')
subprocess.run(['ssconvert', 'xlsxwriter-1904-across.xlsx', 'gnumeric-1904.xlsx'], check=True)
edited('libreoffice-formulas.xlsx', 'edited-no-addresses.xlsx', lambda _, xml: re.sub(r' r="[A-Z]*\d+"', '', xml))
edited('libreoffice-formulas.xlsx', 'edited-phonetic.xlsx',
       lambda _, xml: xml.replace('使用量</t>', '使用量</t><rPh sb="0" eb="3"><t>ゼンネン 前年</t></rPh>'))
edited('openpyxl-1904.xlsx', 'edited-prefixed.xlsx', lambda path, xml: xml if 'worksheets/' not in path else
       re.sub(r'<(/?)(?=\w)', r'<\1x:', xml).replace('xmlns=', 'xmlns:x='))
