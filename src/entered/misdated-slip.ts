export { withoutSlipPrices } from './slip-prices.ts';
