// The build cuts the CSV parser down, so the loader's tests run against the classic script too.
import { expect } from '@open-wc/testing';
import '/dist/bindwell.js';
import './load.test.js';

it('the classic script gives the loader that these tests use', () => expect(Bindwell.load).to.be.a('function'));
