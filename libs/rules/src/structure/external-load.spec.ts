import { findingsOf, line } from '../testing/check';
import { wanting } from '../testing/on-pipe';

function evaluate(pipe: object, head = 50) {
  const levels = {
    tank: { groundLevel: undefined },
    outlet: { groundLevel: undefined, centreLevel: 100 - head },
  };
  const draft = line({ cover: 1.2, vehicle: 'T-20', ...pipe }, levels);
  return findingsOf('structure.external-load', draft, { standard: 'waterworks-1966' })[0];
}

const STUDY = wanting('External load study');

describe('structure.external-load, ductile iron', () => {
  it.each([
    [2.4, 75, 1, 1],
    [2.1, 100, 1, 1],
    [2.1, 75, 1, 2],
    [1.8, 100, 1, 1],
    [1.8, 75, 1, 2],
    [1.5, 100, 1, 2],
    [1.5, 45, 3, 3],
    [1.2, 75, 3, 3],
  ])(
    'table 3.3: %f m of cover and %d m of head take class %d to 350 mm, and %d above',
    (cover, head, small, large) => {
      for (const [size, grade] of [
        [350, small],
        [400, large],
      ]) {
        expect(evaluate({ cover, size, pipeClass: `${grade}種` }, head).status).toBe('pass');
        expect(evaluate({ cover, size, pipeClass: `${grade + 1}種` }, head)).toMatchObject({
          status: 'fail',
          remedy: `Use class ${grade}.`,
        });
      }
    },
  );

  it('neither passes nor fails a class that the table leaves open', () => {
    expect(evaluate({ cover: 1.6 }, 50)).toMatchObject(STUDY);
    expect(evaluate({ cover: 1.6, pipeClass: '1種' }, 50).status).toBe('pass');
    expect(evaluate({ cover: 3, pipeClass: '1種' })).toMatchObject(STUDY);
  });

  it("advises that the table is for 20 t trucks, and yields to the designer's own study", () => {
    expect(evaluate({ vehicle: 'T-25' }).status).toBe('advisory');
    expect(evaluate({ vehicle: 'T-25', loadStudy: 'done' }).status).toBe('pass');
    expect(evaluate({ cover: 2.4, loadStudy: 'done' }, 75).status).toBe('pass');
  });
});

describe('structure.external-load, other pipes', () => {
  const ofPvc = (pipe: object) => evaluate({ material: 'pvc', pipeClass: 'VP', size: 100, ...pipe });

  it.each([{ cover: 1.2 }, { cover: 2.4 }, { cover: 0.6, vehicle: 'none' }])('%j is ordinary', (pipe) => {
    expect(ofPvc(pipe).status).toBe('pass');
  });

  it.each([
    { cover: 1.19 },
    { cover: 2.41 },
    { greatestCover: 4 },
    { location: 'railway' },
    { material: 'prestressed-concrete' },
  ])('%j needs a study', (pipe) => {
    expect(ofPvc(pipe)).toMatchObject(STUDY);
    expect(ofPvc({ ...pipe, loadStudy: 'done' }).status).toBe('pass');
    expect(ofPvc({ ...pipe, loadStudy: 'not-done' }).status).toBe('fail');
  });

  it('needs the loads of a buried pipe only', () => {
    expect(ofPvc({ cover: undefined, vehicle: undefined })).toMatchObject(
      wanting('Cover (m)', 'Vehicle load'),
    );
    expect(ofPvc({ cover: undefined, location: 'bridge' })).toBeUndefined();
  });
});
