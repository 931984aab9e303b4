import { Context, Session } from '@pipeaudit/audit';
import { NotChecked } from '@pipeaudit/audit/kit';
import { designOf } from '@pipeaudit/design';
import { PackLibrary } from '..';
import { soilFrictionAngle, soilUnitWeight } from './soil';

function run(analysis: typeof soilUnitWeight, values: object, standard = 'farm-water') {
  const design = designOf({ pipes: [{ id: 'P', ...values }] });
  const { edition } = PackLibrary.builtIn().get(standard);
  const { dependencies, ...answer } = Context.run(new Session(design), edition, (c) =>
    analysis(c, design.pipes[0]),
  );
  return { ...answer, assumed: dependencies.assumptions.length > 0, basis: dependencies.basis };
}

describe('soil', () => {
  it("takes the workbook's unit weight, or 18 kN/m³ as an assumption", () => {
    expect(run(soilUnitWeight, { soilUnitWeight: 19.5 })).toMatchObject({ value: 19.5, assumed: false });
    expect(run(soilUnitWeight, {})).toEqual({ value: 18, assumed: true, basis: 'printed' });
    expect(run(soilUnitWeight, {}, 'irrigation-r3')).toEqual({
      value: 18,
      assumed: true,
      basis: 'unconfirmed',
    });
  });

  it.each([
    [{ frictionAngle: 33, finesContent: 40 }, 33, false],
    [{ finesContent: 4.9 }, 30, true],
    [{ finesContent: 5 }, 25, true],
    [{ finesContent: 15 }, 20, true],
    [{}, 20, true],
  ])('gives %o a friction angle of %i°', (values, value, assumed) => {
    expect(run(soilFrictionAngle, values)).toMatchObject({ value, assumed });
  });

  it('has no default for a bad cell, or for a soil beyond table 2.6.8', () => {
    expect(run(soilUnitWeight, { soilUnitWeight: -1 })).toMatchObject({ error: expect.any(NotChecked) });
    expect(run(soilFrictionAngle, { finesContent: 51 })).toMatchObject({ error: expect.any(NotChecked) });
  });
});
