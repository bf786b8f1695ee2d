// Pages with planted faults, by the behaviour that they show. See `plant` for the marks. All that has no mark is right.
const shop = (body) => `<!doctype html>\n<bw-scope bw-context-type="./shop.ts#Shop" interpolate>${body}</bw-scope>`;
const todos = (body) => `<script src="bindwell.js"></script><script src="base.js"></script>
  <script src="classic.js"></script><bw-scope bw-context-type="./classic.js#Todos" interpolate>${body}</bw-scope>`;

/** These need no compiler. */
export const untypedPages = {
  'reports syntax errors in bindings, handlers and braces': `
    <p bw-text="a +«syntax»"></p> <p bw-text="a «syntax»= 1"></p> <p bw-on-click="a(); «syntax»)"></p>
    <p bw-on="«syntax»go()"></p> <template bw-if="a">{{ a «syntax»b }}</template>`,
  'reports unknown options': `
    <input bw-value="a & «unknown-option debounce»debonce:300"> <p bw-on-click="go() & «unknown-option»twoWay"></p>`,
  'knows built-in converters, and those that scripts define': `
    <p bw-text="a | «unknown-converter currency»curency:'EUR'" bw-title="a | initials | upper"></p>
    <p bw-text="a | «unknown-converter»commented" bw-title="a | «unknown-converter initials»intials"></p>
    <p bw-text="a | inline"></p> <script>Bindwell.defineConverter('inline', { to: String });</script>`,
  'reports a near miss of a binding, and takes any other attribute': `
    <p «unknown-binding bw-text»bw-txet="a" «unknown-binding bw-auto-grow»bw-autogrow="a" bw-auto-grow="a"></p>
    <a bw-rel="a" bw-for="a" bw-content="a" bw-commandfor="a" bw-data-x="a" bw-attr-txet="a" bw-class-on="a"></a>
    <bw-list bw-auto-grow="a"></bw-list>`,
  "reports unknown properties, attributes and tags of the kit's elements": `
    <bw-list «unknown-property bw-items»bw-itmes="a" «unknown-property»bw-colour="a" bw-selected-item="a" bw-name="a"
      «unknown-property selection»selecton="none" hx-get="/" bw-aria-label="a" bw-hidden="a" bw-attr-own="a"
      «not-assignable»bw-validity="a"></bw-list> <«unknown-element bw-list»bw-lsit></bw-lsit>
      <my-list bw-any="a"></my-list>`,
  'says what to write in place of a first guess': `
    <bw-grid «unknown-property»bw-columns="a" «unknown-property bw-items»bw-rows="a">
      <bw-column «unknown-property bw-path»bw-field="a"></bw-column></bw-grid>
    <bw-combobox «unknown-property bw-items»bw-options="a" «unknown-property bw-selected-item»bw-selected="a"></bw-combobox>
    <bw-switch «unknown-property bw-checked»bw-selected="a"></bw-switch> <bw-scope bw-data="a"></bw-scope>`,
  "reports literals that an element's property does not take": `
    <bw-list selection="«wrong-type multiple»mutliple" bw-selected-index="«wrong-type»'one'" layout="wrap" reorderable>
    </bw-list> <bw-slider min="«wrong-type»low" max="10"></bw-slider>`,
  'reports template attributes in the wrong place': `
    <p «misplaced»bw-if="a"></p> <template «misplaced»bw-else></template>
    <template «misplaced bw-each»bw-eahc="a"></template>
    <template bw-if="a"></template> <!-- or --> <template bw-else-if="b"></template> <template bw-else></template>`,
  'reports what the runtime refuses': `
    <p bw-text="a.«refused»constructor" «refused»bw-inner-html="a" «refused»bw-onclick="a"></p>`,
  'reports two-way bindings to what is no place': `
    <input bw-value="«not-assignable»a + 1 & twoWay"> <input bw-value="a + 1"> <input bw-value="a | number & twoWay">
    <input bw-value="a | «not-assignable»json & twoWay"> <p bw-on-click="«not-assignable»$index = 1"></p>`,
  'reports unknown templates and refs in a whole page': `<!doctype html>
    <template id="row"></template> <template bw-use="a ? 'row' : «unknown-template row»'rwo'"></template>
    <input bw-ref="field"> <p bw-text="$refs.«unknown-name field»feild.value"></p>`,
  'lets a fragment lean on the page that it goes into': `
    <tr><td bw-text="$refs.field.value +«syntax»">
      <template bw-use="'row'"></template><b bw-text="$refs.x"></b></td></tr>`,
  'reads braces only where the runtime does': `
    <p title="{{ ( }}">{{ ( }}</p> <div bw-ignore><p bw-text="("></p></div>
    <template bw-if="a"><p title="{{ ( «syntax»}}" bw-text="a">{{ ( }}</p><style>a {{ ( }}</style></template>
    <svg><template bw-each="a"><circle bw-cx="x" r="{{ ( «syntax»}}"/></template></svg>`,
  'reports a context type that is not there': `
    <p bw-context-type="«unknown-type»./missing.ts#Shop" bw-text="a"></p> <p bw-context-type="«syntax»./shop.ts"></p>
    <p bw-context-type="«unknown-type Shop»./shop.ts#Shpo"></p>`,
  'counts places through a byte-order mark, CRLF, entities and capitals':
    '\uFEFF<P BW-TEXT="«syntax»)"></P>\r\n<BW-LIST «unknown-property bw-items»BW-ITMES=a></BW-LIST>\r\n' +
    '<p bw-show = "a &amp;&amp; b &lt; 1 &&\r\n  \'😀\' «syntax»c"></p>\r\n' +
    '<TEMPLATE BW-IF=a><pre>\r\n&nbsp;\r\n{{ a «syntax»b }}</pre></TEMPLATE>',
};

export const typedPages = {
  'reports unknown names, with the nearest match': shop(`
    {{ «unknown-name search»serach }} {{ title }} {{ größe }} {{ «unknown-name größe»grösse }} {{ «unknown-name»zzz }}
    {{ order.customer.«unknown-name name»nmae }} {{ order.customer.name.length }}
    {{ orders[0].«unknown-name total»totl }}
    {{ «refused»Math.round(count) }} {{ errors.anything }} {{ errors['a b'] }} {{ loose.anything }} {{ '/*@0*/' }}
    <p title="a {{ «unknown-name count»cuont }}" bw-class="{ on: «unknown-name open»opne, count }"></p>`),
  'lets ?. and ?? mark a name optional, unless it is a slip': shop(`
    {{ nickname ?? title }} {{ extra?.size }} {{ «unknown-name order»ordr?.total }} {{ order?.«unknown-name»zzz }}`),
  'follows bw-context, $parent and $root': shop(`
    <div bw-context="order" bw-title="title">{{ total }} {{ «unknown-name $parent.title»title }} {{ $parent.title }}
      <template bw-context="customer">{{ name }} {{ $parent.$parent.«unknown-name search»serch }} {{ $root.count }}
        {{ $root.«unknown-name»lines }} {{ $item.name }} {{ «unknown-name $parent»$parnet.id }}</template></div>
    <bw-scope bw-context="order" interpolate>{{ $root.«unknown-name total»totl }} {{ $parent.title }}</bw-scope>
    <bw-scope data='{"inner": 1}' interpolate>{{ $root.inner }} {{ $parent.title }}
    {{ $root.«unknown-name $parent.title»title }}</bw-scope>`),
  'follows repeats and aliases': shop(`
    <template bw-each="orders" bw-as="row" bw-key="«unknown-name»zzz">{{ $index.toFixed() }} {{ total }}
      <template bw-each="lines">{{ sku }} {{ row.total }} {{ row.«unknown-name»sku }}
      {{ «unknown-name row»rwo.id }}</template>
    </template>
    <template bw-each="byCode">{{ $key.length }} {{ $key.«unknown-name»total }} {{ total }}</template>
    <template bw-each="recent">{{ «unknown-name total»totl }}</template>
    <template bw-each="names"><input bw-value="$item">{{ length }}</template>
    <template bw-each="order.lines">{{ sku }}</template>
    <template bw-each="«not-iterable»count">{{ a }}</template> <template bw-each="«not-iterable»title"></template>
    <template bw-each="loose">{{ a }}</template> {{ «unknown-name»$index }}`),
  'narrows unions': shop(`
    {{ pet.name }} {{ pet.«unknown-name»breed }} {{ pet.breed ?? 'none' }} {{ pet.kind === 'dog' && pet.breed }}
    <template bw-if="pet.kind === 'dog'">{{ pet.breed }} {{ pet.«unknown-name»lives }}
      <p bw-on-click="adopt(pet)" bw-context="pet">{{ breed }}</p></template>
    <template bw-else>{{ pet.lives }}</template>
    <template bw-if="result.ok">{{ result.value }}</template><template bw-else>{{ result.reason }}</template>
    <template bw-each="pets" bw-as="p"><template bw-if="p.kind !== 'dog'">{{ lives }}</template></template>
    {{ mode === «wrong-type grid»'gird' }} <p bw-on-click="mode = 'grid'" bw-show="mode === 'list'"></p>`),
  'follows item templates': shop(`
    <bw-list bw-items="orders" item-key="id" item-label="customer.«unknown-name name»nmae" group-by="«unknown-name»zzz">
      <template bw-as="row">{{ total }} {{ row.id }} {{ $index }} {{ $selected }}
      {{ «unknown-name $parent.title»title }}
        {{ «unknown-name»$level }}</template>
      <template slot="group">{{ key }} {{ count }} {{ items[0].«unknown-name total»totl }}</template>
      <template bw-if="open">{{ title }}</template> <p slot="empty">{{ search }}</p>
    </bw-list>
    <bw-list bw-items="remote"><template>{{ «unknown-name total»totl }}</template></bw-list>
    <bw-list items='[{"a": 1}]'><template>{{ a }} {{ «unknown-name»zzz }}</template></bw-list>
    <bw-list src="a.json"><template>{{ zzz }}</template></bw-list>
    <bw-content bw-item="order"><template>{{ «unknown-name total»totl }}</template></bw-content>`),
  'follows the templates of trees, grids, tabs, galleries and comboboxes': shop(`
    <bw-tree bw-items="[folder]" item-children="children" bw-expanded-keys="«wrong-type»count">
      <template>{{ $level.toFixed() }} {{ $expanded }} {{ «unknown-name name»nmae }}</template></bw-tree>
    <bw-tree items='[{"name": "a", "children": [{"name": "b", "size": 1}]}]' item-label="size">
      <template>{{ name }} {{ size ?? 0 }} {{ «unknown-name»zzz }}</template></bw-tree>
    <bw-grid bw-items="orders" bw-sort="choice" group-by="id customer.«unknown-name name»nmae">
      <template slot="group">{{ label.length }} {{ totals.total }} {{ «unknown-name level»levl }}</template>
      <bw-column path="«unknown-name total»totl" type="«unknown-converter currency»curency"></bw-column>
      <bw-column path="id" type="text" bw-render-cell="labelOf" bw-width="«not-assignable»total"></bw-column>
      <bw-column bw-render-cell="«wrong-type»adopt"></bw-column>
      <bw-column path="total"><template>{{ $level }}</template>
        <template slot="editor"><input bw-value="$edit.value"> {{ $edit.«unknown-name value»vlaue }} {{ id }}</template></bw-column>
      <template slot="detail">{{ total }} {{ «unknown-name total»totl }}</template>
      <template bw-each="names" bw-as="heading"><bw-column bw-header="heading">
        <template>{{ heading.length }} {{ $index }} {{ «unknown-name total»totl }}</template>
        <template slot="header">{{ length }} {{ «unknown-name»lines }}</template>
      </bw-column></template>
    </bw-grid>
    <bw-tabs bw-items="orders"><template slot="tab">{{ «unknown-name total»totl }}</template></bw-tabs>
    <bw-gallery bw-items="pets" item-src="«unknown-name»picture"></bw-gallery>
    <bw-combobox bw-items="names" bw-selected-item="«wrong-type»count"></bw-combobox>`),
  'narrows by bw-when': shop(`
    <bw-list bw-items="pets">
      <template>{{ lives }} {{ «unknown-name»breed }}</template>
      <template bw-when="kind === 'dog'">{{ breed }} {{ «unknown-name»lives }}</template>
    </bw-list>`),
  'checks a named template wherever it is used': shop(`
    <template bw-each="pets" bw-use="kind === 'dog' ? 'dog' : 'cat'"></template>
    <template id="dog">{{ breed }}</template> <template id="cat">{{ lives }} {{ «unknown-name»breed }}</template>
    <template bw-context="folder" bw-use="'folder'"></template>
    <template id="folder">{{ «unknown-name name»nmae }}
      <template bw-each="children" bw-use="'folder'"></template></template>
    <bw-list bw-items="orders" item-template="order"></bw-list>
    <template id="order">{{ «unknown-name total»totl }}</template>`),
  'checks dialogs and defined elements': `
    <template id="edit" bw-context-type="./shop.ts#Order">
      <p bw-on-click="$close(«unknown-name total»totl)"></p></template>
    <template id="ask">{{ zzz }}</template>
    <bw-define name="user-card" properties="heading sub-title count:number">
      <template>{{ count }} {{ «unknown-name count»cuont }}
      {{ $host.subTitle }} {{ $host.id }} {{ $host.«unknown-name heading»haeding }}</template></bw-define>`,
  'reports wrong arguments': shop(`
    <p bw-on-click="remove(order); «wrong-arguments»remove(); remove(«wrong-arguments»count);
      greet(«wrong-arguments»1)"></p>
    <p bw-on-click="«not-a-function»count(); remove(null); remove(loose); save(); ship(«wrong-arguments»pet)"></p>
    <p bw-on-keydown="onKey" bw-on-click="«wrong-arguments»remove"
      bw-on-input="«not-a-function»count" bw-on-blur="save"></p>
    <p bw-on="{ myEvent: remove, other: «unknown-name greet»gret() }"
      bw-on-keyup="onKey($event); $event.«unknown-name key»kye"></p>
    <input bw-on-input="search = $event.target.value; count = $el.«wrong-type»value; count++;
      $el.parentElement.open">`),
  'checks commands against their parameter': shop(`
    <button bw-command="save"></button> <button bw-command="greet"></button>
    <button bw-command="«not-a-function»count"></button>
    <button bw-command="«wrong-arguments»ship"></button>
    <button bw-command="ship" bw-command-parameter="order"></button>
    <button bw-command="«wrong-arguments»ship" bw-command-parameter="count"></button> <a bw-command="remove(order)"></a>
    <template bw-each="orders"><a bw-command="$root.ship"></a><a bw-command="$root.save"></a>
      <a bw-command="$root.«wrong-arguments»adopt"></a></template>
    <bw-list bw-items="orders" bw-command="ship"></bw-list>
    <bw-list bw-items="pets" bw-command="«wrong-arguments»ship"></bw-list>`),
  'reports writes to what is read-only': shop(`
    <input bw-value="«not-assignable»total"> <input bw-value="«not-assignable»id | number">
    <input bw-value="total & oneWay">
    <input readonly bw-value="total"> <output bw-value="total"></output> <input type="radio" bw-value="id">
    <input type="checkbox" bw-checked="tags"> <input type="checkbox" bw-checked="«not-assignable»empty">
    <input type="checkbox" bw-checked="empty" bw-on-change="greet()"> <input bw-value="order.customer.name">
    <bw-list bw-selected-index="«not-assignable»total"></bw-list>
    <my-dial bw-angle="«not-assignable»total & twoWay"></my-dial>
    <p bw-on-click="«not-assignable»total = 1"></p>`),
  "reports values that an element's property does not take": shop(`
    <bw-list bw-items="«wrong-type»count"></bw-list> <bw-list bw-selection="«wrong-type»mode"></bw-list>
    <bw-list bw-items="orders" bw-selected-item="«wrong-type»pet" bw-selected-index="«wrong-type»title"></bw-list>
    <bw-list bw-items="recent" bw-selected-item="order" bw-selection="choice" bw-item-label="labelOf"
      bw-disabled="count"
      bw-selected-items="orders" bw-layout="open ? 'wrap' : 'vertical'"></bw-list>
    <bw-list bw-items="pets" bw-selected-item="order.customer"></bw-list>
    <bw-checkbox bw-checked="tags" bw-value="id"></bw-checkbox>
    <bw-switch bw-checked="«wrong-type»title"></bw-switch>`),
  'checks the arguments and results of converters': shop(`
    {{ total | currency:'EUR':2 }} {{ when | date:'long' }} {{ mode | map:{ list: 1, grid: 2 } }}
    {{ total | «wrong-arguments»currency }}
    {{ «wrong-arguments»orders | number }} {{ total | number:«wrong-arguments»'two' }}
    {{ (total | number).«unknown-name»zzz }}`),
  "lets converters take other libraries' numbers and dates": `
    <bw-scope bw-context-type="./values.ts#Values" interpolate>
    {{ price | number:2 }} {{ price | percent }} <input bw-value="price | currency:'EUR'">
    {{ day | date }} {{ day | time }} {{ day | relativeTime }} <input bw-value="day | date:'long'">
    {{ luxon | date }} {{ luxon | time }} {{ luxon | relativeTime }}
    {{ date | date }} {{ time | time }} {{ both | date }} {{ both | time }} {{ zoned | date }} {{ zoned | time }}
    {{ instant | date }} {{ instant | time }} {{ instant | relativeTime }} {{ month | date }}
    {{ «wrong-arguments»price | date }} {{ «wrong-arguments»day | number }} {{ «wrong-arguments»luxon | percent }}
    {{ «wrong-arguments»span | time }}</bw-scope>`,
  'follows the way back of a converter into each piece of an array': shop(`
    <input bw-value="[title, order.total] | pair"> <input bw-value="[title, order.total] | pair & twoWay">
    <input bw-value="[title, count] | initials & twoWay"> <input bw-value="[«unknown-name title»titel, count] | pair">
    <input bw-value="[title, 1] | pair & twoWay"> <input bw-value="«not-assignable»[1, 2] | pair & twoWay">
    <input bw-value="«not-assignable»[title, ...names] | pair & twoWay">
    <input bw-value="[title, «not-assignable»total] | pair & twoWay">
    <input bw-value="[title, count] | «not-assignable»json & twoWay">`),
  'uses declared stores, converters and bindings': shop(`
    {{ $store.shop.«unknown-name title»titel }} {{ $store.«unknown-store shop»shpo.title }} {{ $store.session.user }}
    <template bw-if="$store.shop.pet.kind === 'dog'">{{ $store.shop.pet.breed }}</template>
    <bw-scope store="shop"><p bw-text="«unknown-name title»titel"></p></bw-scope>
    {{ count | stars:5 }} {{ «wrong-arguments»title | stars }} <input bw-value="count | cents & twoWay">
    <input bw-value="count | «not-assignable»stars & twoWay"> <p bw-tool-tip="title"></p>
    <p bw-tool-tip="«wrong-type»count"></p>`),
  'takes the type of a data attribute or a JSON file': `
    <bw-scope data='{"dogs": [{"id": 1}, {"id": 2, "name": "Rex"}], "current": null, "tags": []}' interpolate>
      {{ current.name }} {{ «unknown-name dogs»dgos }}
      <p bw-on-click="tags.push(1); dogs.push({ id: 3 }); current = dogs[0]"></p>
      <template bw-each="dogs">{{ name }} {{ «unknown-name name»nmae }}</template></bw-scope>
    <bw-scope data='{"kids": [{"name": "a", "kids": [{"name": "b"}]}]}'><template bw-each="kids" bw-use="'kid'">
      </template></bw-scope> <template id="kid">{{ «unknown-name name»nmae }}
      <template bw-each="kids" bw-use="'kid'"></template></template>
    <bw-scope data='{"a": 1,«syntax»}'></bw-scope>
    <p bw-context-type="data.json" bw-text="towns[0].«unknown-name name»nmae"></p>`,
  'checks a classic script with classes that it does not export': todos(`
    {{ heading }} {{ draft }} {{ «unknown-name draft»drfat }} {{ owner.«unknown-name name»nmae }}
    {{ «unknown-name»secret }}
    <template bw-each="open">{{ «unknown-name title»titel }}
      <a bw-command="$parent.drop" bw-on-click="$parent.drop($item)"></a></template>
    {{ drop.«unknown-name running»runing }} {{ current.anything }} {{ bag.anything }}
    <template bw-each="untyped">{{ a }}</template>
    <p bw-on-click="add(draft); current = owner; untyped.push(1); draft = null; add(1, «wrong-arguments»2)"></p>
    <bw-list bw-items="todos" bw-selected-item="current" bw-selected-items="untyped"></bw-list>
    <p bw-context="current">{{ a }}</p> <p bw-context-type="«unknown-type»./classic.js#Hidden"></p>`),
  'keeps classes of the same name apart': `
    <p bw-context-type="other/classic.js#Todos" bw-text="different + «unknown-name»draft"></p>`,
  'finds the class of a store, and of an inline script': `
    <script src="base.js"></script><script src="classic.js"></script><script>class Inline { here = 1 }</script>
    <bw-scope store="todos"><p bw-text="«unknown-name draft»drfat"></p></bw-scope>
    <p bw-context-type="#Inline" bw-text="«unknown-name here»heer"></p>`,
  'takes modules, re-exports, generic classes and values as context types': `
    <p bw-context-type="./other/module.js#Branch" bw-text="city + title + «unknown-name city»ctiy"></p>
    <p bw-context-type="./index.js#Shop" bw-text="«unknown-name title»titel"></p>
    <p bw-context-type="«unknown-type»./index.js#Zzz"></p>
    <p bw-context-type="/shop#Box" bw-text="content.a + «unknown-name size»szie"></p>
    <p bw-context-type="./shop.ts#settings" bw-text="«unknown-name theme»tehme"></p>
    <p bw-context-type="«unknown-type»no-package#A"></p>`,
  'turns checking off under any, and on again': shop(`
    <div bw-context-type="any">{{ zzz | zzz }} {{ ( }}
      <p bw-context-type="./shop.ts#Order">{{ «unknown-name total»totl }}</p></div> {{ «unknown-name»zzz }}`),
};
