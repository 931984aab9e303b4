import ExcelJS from 'exceljs';

/** A template workbook as two files: one with its sheet of pipes, and one with all the other sheets. */
export async function split(workbook: Uint8Array) {
  const part = async (hasPipes: boolean) => {
    const book = await new ExcelJS.Workbook().xlsx.load(new Uint8Array(workbook).buffer);
    for (const { id, name } of book.worksheets)
      if (['管路', 'Pipes'].includes(name) !== hasPipes) book.removeWorksheet(id);
    return Buffer.from(await book.xlsx.writeBuffer());
  };
  return { 'nodes.xlsx': await part(false), 'pipes.xlsx': await part(true) };
}
