import { add, evaluate, lit, over, stateInjector } from '@optics/alacarte/state';

// @ts-expect-error a number is no expression
export const bare = () => add(1);

const saved = JSON.stringify(over(lit('pots'), add(lit(4))));
console.log(JSON.stringify(evaluate(stateInjector.parse(saved))({ pots: 1 })));
