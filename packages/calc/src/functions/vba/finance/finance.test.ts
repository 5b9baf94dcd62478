import { describeRules, near } from '../../../../test/rules.ts';

const QUARTERS = '[Time].[2024].Children';
const flows = (...amounts) => `${QUARTERS}, Choose(Rank([Time].CurrentMember, ${QUARTERS}), ${amounts.join(', ')})`;

describeRules({
  FV: [
    ['of payments in arrears', 'FV(0.04, 12, -250)', near(3756.451366048)],
    ['of payments in advance', 'FV(0.04, 12, -250, -3000, TRUE)', near(8709.806076393)],
    ['takes a number as the flag', 'FV(0.1, 1, -100, 0, 1)', near(110)],
    ['without interest', 'FV(0, 12, -250, -100)', 3100],
    ['is empty with an empty rate', 'FV(NULL, 12, -250)', null],
  ],
  PV: [
    ['undoes FV', 'PV(0.04, 12, -250, 8709.806076392973, TRUE)', near(-3000)],
    ['without interest', 'PV(0, 10, -5)', 50],
  ],
  Pmt: [
    ['of a loan', 'Pmt(0.005, 48, 18000)', near(-422.730522863)],
    ['in advance, with a sum left over', 'Pmt(0.005, 48, 18000, -2000, TRUE)', near(-383.841258475)],
    ['without interest', 'Pmt(0, 10, 100)', -10],
  ],
  'IPmt and PPmt': [
    ['the first interest is on the whole loan', 'IPmt(0.005, 1, 48, 18000)', near(-90)],
    ['later interest is on the balance', 'Round(IPmt(0.005, 20, 48, 18000), 2)', -56.93],
    ['a first payment in advance has no interest', 'IPmt(0.1, 1, 2, 210, 0, TRUE)', 0],
    ['a second has that of one period', 'IPmt(0.1, 2, 2, 210, 0, TRUE)', near(-10)],
    ['the rest is principal', 'PPmt(0.1, 1, 2, 210)', near(-100)],
    ['there is none after the last period', 'IPmt(0.1, 3, 2, 210)', NaN],
  ],
  NPer: [
    ['of a loan', 'NPer(0.01, -300, 9000)', near(35.845536114)],
    ['in advance', 'NPer(0.01, -300, 9000, -1000, TRUE)', near(32.047220139)],
    ['without interest', 'NPer(0, -300, 9000)', 30],
    ['of a loan that is never paid off', 'NPer(0.1, -1, 9000)', NaN],
  ],
  Rate: [
    ['undoes Pmt', 'Rate(48, -422.7305228628491, 18000)', near(0.005)],
    ['of a long loan', 'Rate(360, Pmt(0.004, 360, 300000), 300000)', near(0.004)],
    ['in advance', 'Round(Rate(36, -320, 10000, -500, TRUE), 5)', 0.01047],
    ['may be zero', 'Round(Rate(10, -10, 100), 10)', 0],
    ['may be negative', 'Rate(1, -50, 100)', near(-0.5)],
    ['recovers from a bad guess', 'Rate(2, -121, 210, 0, FALSE, -5)', near(0.1)],
    ['is NaN if there is none', 'Rate(10, 5, 100, 100)', NaN],
  ],
  NPV: [
    ['discounts the first flow too', `NPV(1, ${flows(2, 4, 8, 16)})`, 4],
    ['reads the current measure by default', `NPV(1, ${QUARTERS})`, 8 / 2 + 12 / 4 + 6 / 8],
    ['lets an empty period pass', `NPV(1, ${flows('NULL', 4)})`, 1],
    ['is empty without flows', `NPV(0.1, ${QUARTERS}, [Store].[Spain])`, null],
    ['is empty with an empty rate', `NPV(NULL, ${QUARTERS})`, null],
  ],
  IRR: [
    ['makes the flows worth nothing', `IRR(${flows(-1000, 100, 100, 1100)})`, near(0.1)],
    ['finds the rate near its guess', `IRR(${flows(-100, 230, -132)}, 0.25)`, near(0.2)],
    ['is NaN without a cost', `IRR(${QUARTERS})`, NaN],
  ],
  MIRR: [
    ['uses both rates', `MIRR(${flows(-50, -75, 100, 690)}, 0.5, 0.1)`, near(1)],
    ['is NaN without a cost', `MIRR(${flows(1, 2)}, 0.1, 0.1)`, NaN],
  ],
  'SLN, SYD and DDB': [
    ['SLN is level', 'SLN(1000, 100, 9)', 100],
    ['SYD ends with one digit', 'SYD(24000, 3000, 7, 7)', 750],
    ['SYD has nothing after the life', 'SYD(24000, 3000, 7, 8)', NaN],
    ['DDB ignores the salvage at first', 'DDB(24000, 3000, 8, 1)', 6000],
    ['DDB takes a factor', 'DDB(24000, 0, 8, 1, 1.5)', 4500],
    ['DDB stops at the salvage', 'DDB(1000, 400, 4, 2)', 100],
    ['DDB has nothing below the salvage', 'DDB(1000, 400, 4, 3)', 0],
  ],
});
