// Users' names reach the page only as text nodes, never as markup.
"use strict";
(() => {
  const MOST_NAMES = 400;
  const MOST_MATCHES = 12;
  const data = JSON.parse(document.getElementById("data").textContent);
  const OTHERS = {name: "smaller ones", color: "#bbb"};
  const communities = data.communities.map(([name, color, nodes]) => ({name, color, nodes}));
  const nodes = data.nodes.map(([name, runs, flexibility, confidence]) =>
    ({name, runs, flexibility, confidence}));
  const blocks = data.blocks.map(([column, index, size, top, height]) =>
    ({column, community: communities[index] ?? OTHERS, size, top, height}));
  const count = (value, noun) => `${value.toLocaleString("en")} ${noun}${value === 1 ? "" : "s"}`;

  // What the reader has chosen. A block also says in which layers to look for members.
  const state = {community: null, block: null, node: null, sketch: 0};

  function stretchesOf(node) {
    if (!node.stretches) {
      const numbers = node.runs.split(" ").map(Number);
      node.stretches = [];
      for (let i = 0, from = 0; i < numbers.length; from += numbers[i + 1], i += 2) {
        if (numbers[i] >= 0) {
          node.stretches.push({community: communities[numbers[i]], from, to: from + numbers[i + 1]});
        }
      }
    }
    return node.stretches;
  }

  const within = (node, from, to) => stretchesOf(node).filter(each => each.from < to && each.to > from);
  const layersOf = column => [data.columns[column][1], data.columns[column][1] + data.span];

  function chooseCommunity(community, block = null) {
    Object.assign(state, {community, block});
    if (block) {
      const layer = layersOf(block.column)[0];
      showLayer(d3.minIndex(data.sketches, sketch => Math.abs(sketch[0] - layer)));
    }
    update();
  }

  function follow(node) {
    state.node = node;
    update();
  }

  function addCommunityButton(parent, community) {
    const button = parent.append("button").on("click", () => chooseCommunity(community));
    button.append("span").attr("class", "swatch").style("background", community.color);
    button.append("span").text(community.name);
    return button;
  }

  function listNodes(list, some) {
    list.selectAll("li").remove();
    list.selectAll("li").data(some).join("li").append("button")
      .text(node => node.name).on("click", (_, node) => follow(node));
  }

  // The alluvial diagram

  const WIDTH = 1200;
  const HEIGHT = 440;
  const alluvial = d3.select("#alluvial").attr("viewBox", [0, 0, WIDTH, HEIGHT + 44]);
  const thickness = Math.min(44, 0.35 * WIDTH / data.columns.length);
  const x = d3.scalePoint(d3.range(data.columns.length), [40, WIDTH - 40 - thickness]);
  const band = d3.area().curve(d3.curveBumpX).x(at => at[0]).y0(at => at[1]).y1(at => at[1] + at[2]);

  const ribbonShapes = alluvial.append("g").selectAll("path").data(data.ribbons).join("path")
    .attr("class", "ribbon")
    .attr("fill", ([from]) => blocks[from].community.color)
    .attr("d", ([from, to, , fromTop, toTop, height]) => band([
      [x(blocks[from].column) + thickness, HEIGHT * fromTop, HEIGHT * height],
      [x(blocks[to].column), HEIGHT * toTop, HEIGHT * height]]));
  ribbonShapes.append("title").text(([from, to, size]) =>
    `${size} from ${blocks[from].community.name} to ${blocks[to].community.name}`);

  const blockShapes = alluvial.append("g").selectAll("rect").data(blocks).join("rect")
    .attr("class", "block")
    .attr("x", block => x(block.column)).attr("width", thickness)
    .attr("y", block => HEIGHT * block.top).attr("height", block => Math.max(1, HEIGHT * block.height))
    .attr("fill", block => block.community.color)
    .on("click", (_, block) => chooseCommunity(block.community, block));
  blockShapes.append("title").text(block =>
    `${block.community.name}: ${block.size} in ${data.columns[block.column][0]}`);

  // A community is named where it first has room for that.
  const named = d3.groups(blocks.filter(block => HEIGHT * block.height >= 9), block => block.community);
  alluvial.append("g").selectAll("text").data(named.map(([, own]) => own[0])).join("text")
    .attr("class", "halo").attr("dy", "0.35em")
    .attr("text-anchor", block => x(block.column) > WIDTH - 150 ? "end" : "start")
    .attr("x", block => x(block.column) + (x(block.column) > WIDTH - 150 ? -3 : thickness + 3))
    .attr("y", block => HEIGHT * (block.top + block.height / 2))
    .text(block => block.community.name.slice(0, 24));

  const letters = Math.min(20, d3.max(data.columns, ([name]) => name.length));
  const every = Math.ceil((7 * letters + 10) / (x.step() || WIDTH));
  alluvial.append("g").selectAll("text").data(x.domain().filter(column => column % every === 0))
    .join("text").attr("text-anchor", "middle").attr("y", HEIGHT + 16)
    .attr("x", column => x(column) + thickness / 2).text(column => data.columns[column][0].slice(0, 20));
  alluvial.append("text").attr("text-anchor", "middle").attr("x", WIDTH / 2).attr("y", HEIGHT + 38)
    .text(data.axis);
  const trail = alluvial.append("path").attr("class", "trail");

  function trailOf(node) {
    const places = x.domain().flatMap(column => {
      const community = within(node, ...layersOf(column))[0]?.community;
      const own = blocks.filter(block => block.column === column);
      const block = community && (own.find(each => each.community === community) ?? own.at(-1));
      const y = block && HEIGHT * (block.top + block.height / 2);
      return block ? [[x(column), y], [x(column) + thickness, y]] : [null];
    });
    return d3.line().curve(d3.curveBumpX).defined(place => place)(places);
  }

  function neighbour(block, key) {
    const step = {ArrowLeft: -1, ArrowRight: 1}[key];
    if (!step) {
      const next = blocks[blocks.indexOf(block) + (key === "ArrowUp" ? -1 : 1)];
      return next?.column === block.column ? next : block;
    }
    const ahead = blocks.filter(each => step * (each.column - block.column) > 0);
    const column = (step > 0 ? ahead[0] : ahead.at(-1))?.column;
    return d3.least(ahead.filter(each => each.column === column), each =>
      each.community === block.community ? -1 : Math.abs(each.top - block.top)) ?? block;
  }

  alluvial.on("keydown", event => {
    if (event.key.startsWith("Arrow")) {
      event.preventDefault();
      const block = state.block ? neighbour(state.block, event.key)
        : blocks.find(each => each.community === state.community) ?? blocks[0];
      chooseCommunity(block.community, block);
    }
  });

  // The drawing of a layer

  const SIDE = 640;
  const drawing = d3.select("#drawing").attr("viewBox", [0, 0, SIDE, 0.8 * SIDE]);
  const layouts = new Map();

  function layoutOf([layer, members, ends]) {
    const dots = members.map(place => nodes[place] &&
      {node: nodes[place], community: within(nodes[place], layer, layer + 1)[0].community});
    const links = d3.range(0, ends.length, 2)
      .map(i => ({source: dots[ends[i]], target: dots[ends[i + 1]]}))
      .filter(link => link.source && link.target);
    const shown = dots.filter(dot => dot);
    // Each community has a home on a ring, with room by its size.
    const groups = d3.sort(d3.groups(shown, dot => dot.community), ([key]) => communities.indexOf(key));
    const radius = groups.length > 1 ? 14 * Math.sqrt(shown.length) : 0;
    let before = 0;
    for (const [, own] of groups) {
      const angle = 2 * Math.PI * (before + own.length / 2) / shown.length;
      before += own.length;
      own.forEach((dot, i) => {
        dot.home = [radius * Math.cos(angle), radius * Math.sin(angle)];
        dot.x = dot.home[0] + 6 * Math.sqrt(i) * Math.cos(2.4 * i);
        dot.y = dot.home[1] + 6 * Math.sqrt(i) * Math.sin(2.4 * i);
      });
    }
    const degree = Math.max(1, 2 * links.length / shown.length);
    d3.forceSimulation(shown)
      .force("link", d3.forceLink(links).distance(30)
        .strength(link => (link.source.community === link.target.community ? 0.6 : 0.1) / degree))
      .force("charge", d3.forceManyBody().strength(-45))
      .force("x", d3.forceX(dot => dot.home[0]).strength(0.12))
      .force("y", d3.forceY(dot => dot.home[1]).strength(0.12))
      .alphaDecay(0.05).stop().tick(120);
    const across = d3.scaleLinear(d3.extent(shown, dot => dot.x), [20, SIDE - 50]);
    const down = d3.scaleLinear(d3.extent(shown, dot => dot.y), [20, 0.8 * SIDE - 20]);
    shown.forEach(dot => Object.assign(dot, {x: across(dot.x), y: down(dot.y)}));
    return {dots: shown, links};
  }

  function showLayer(index) {
    state.sketch = index;
    const sketch = data.sketches[index];
    if (!layouts.has(index)) {
      layouts.set(index, layoutOf(sketch));
    }
    const {dots, links} = layouts.get(index);
    d3.select("#layer").property("selectedIndex", index);
    drawing.selectAll("*").remove();
    drawing.append("path").attr("stroke", "#888").attr("stroke-opacity", 0.45).attr("stroke-width", 0.6)
      .attr("d", links.map(({source, target}) =>
        `M${source.x},${source.y}L${target.x},${target.y}`).join(""));
    drawing.append("g").selectAll("circle").data(dots).join("circle").attr("class", "node")
      .attr("cx", dot => dot.x).attr("cy", dot => dot.y).attr("r", dots.length > 150 ? 4 : 5.5)
      .attr("fill", dot => dot.community.color).attr("stroke", "#fff")
      .on("click", (_, dot) => follow(dot.node))
      .append("title").text(dot => `${dot.node.name}, in ${dot.community.name}`);
    drawing.append("g").attr("id", "labels");
    const part = (shown, all, noun) => shown < all ? `${shown} of its ${count(all, noun)}` : count(all, noun);
    d3.select("#drawn").text(`${part(dots.length, sketch[4], "node")}, and ` +
      (links.length < sketch[3] ? `the ${links.length} heaviest of ` : "") +
      `${count(sketch[3], "link")} of positive weight among them. Communities are drawn apart.`);
  }

  function labelDots() {
    const {dots} = layouts.get(state.sketch);
    const taken = [];
    // The followed node is named first, then the chosen community's, and others where there is room.
    const labelled = d3.sort(dots, dot => dot.node === state.node ? 0 : dot.community === state.community ? 1 : 2)
      .filter(dot => {
        const wanted = dot.node === state.node || !state.community || dot.community === state.community;
        const box = {x: dot.x, y: dot.y, width: 8 + 6.5 * Math.min(20, dot.node.name.length)};
        const free = taken.every(other => Math.abs(other.y - box.y) > 13 ||
          other.x + other.width < box.x || box.x + box.width < other.x);
        return wanted && free && taken.length < 60 && taken.push(box);
      });
    d3.select("#labels").selectAll("text").data(labelled).join("text").attr("class", "halo")
      .attr("x", dot => dot.x + 7).attr("y", dot => dot.y + 4)
      .style("font-size", "10px").style("font-weight", dot => dot.node === state.node ? "bold" : null)
      .text(dot => dot.node.name.slice(0, 20));
  }

  d3.select("#layer").on("change", event => {
    showLayer(event.target.selectedIndex);
    update();
  }).selectAll("option").data(data.sketches).join("option").text(([layer]) => data.layers[layer]);

  // The panels

  function showMembers() {
    const panel = d3.select("#members");
    const {community, block} = state;
    const key = block ?? community;
    // Drawing the same list again would take the focus from its buttons.
    if (panel.datum() === key && panel.node().hasChildNodes()) {
      return;
    }
    panel.datum(key).selectAll("*").remove();
    if (!community) {
      panel.append("p").attr("class", "hint").text("Click a community to see its members.");
      return;
    }
    const layers = block ? layersOf(block.column) : [0, data.layers.length];
    const own = block && new Set(blocks.filter(each => each.column === block.column).map(each => each.community));
    const belongs = each => community === OTHERS ? !own.has(each.community) : each.community === community;
    const stay = node => d3.sum(within(node, ...layers).filter(belongs), each => each.to - each.from);
    const members = d3.sort(nodes.map(node => [node, stay(node)]).filter(([, time]) => time > 0),
      ([, time]) => -time).map(([node]) => node);
    const heading = panel.append("h3");
    heading.append("span").attr("class", "swatch").style("background", community.color);
    heading.append("span").text(community === OTHERS ? "Smaller communities" : `Community ${community.name}`);
    const all = block ? (data.span > 1 ? members.length : block.size) : community.nodes;
    const listed = Math.min(MOST_NAMES, members.length);
    panel.append("p").text(count(all, "member") +
      (block ? ` in ${data.axis} ${data.columns[block.column][0]}` : " in any layer") +
      (listed < all ? `, of which ${listed} are listed` : "") + ", the steadiest first.");
    listNodes(panel.append("ul").attr("class", "names"), members.slice(0, listed));
  }

  function showFollowed() {
    const panel = d3.select("#followed");
    const node = state.node;
    if (panel.datum() === node) {
      return;
    }
    panel.datum(node).selectAll("*").remove();
    if (!node) {
      return;
    }
    panel.append("h3").text(node.name);
    panel.append("p").text([["Flexibility", node.flexibility], ["Confidence", node.confidence]]
      .filter(([, value]) => value !== null).map(([name, value]) => `${name} ${value.toFixed(3)}.`).join(" "));
    const list = panel.append("ul").attr("class", "stretches");
    for (const {community, from, to} of stretchesOf(node)) {
      const item = list.append("li");
      addCommunityButton(item, community);
      item.append("span").text(` in ${data.layers[from]}` + (to - from > 1 ? ` to ${data.layers[to - 1]}` : ""));
    }
  }

  function update() {
    const {community, block, node} = state;
    const other = each => community !== null && each !== community;
    blockShapes.classed("faint", each => other(each.community)).classed("chosen", each => each === block);
    ribbonShapes.classed("faint", ([from, to]) => other(blocks[from].community) && other(blocks[to].community));
    trail.attr("d", node ? trailOf(node) : null);
    drawing.selectAll(".node").classed("chosen", dot => dot.node === node)
      .classed("faint", dot => other(dot.community) && dot.node !== node);
    labelDots();
    showFollowed();
    showMembers();
  }

  // The search

  const folded = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

  function matches(text) {
    const sought = folded(text.trim());
    const place = node => (node.folded ??= folded(node.name)).indexOf(sought);
    const found = sought ? nodes.filter(node => place(node) >= 0) : [];
    return d3.sort(found, node => node.name !== text, place, node => node.name.length).slice(0, MOST_MATCHES);
  }

  d3.select("#search")
    .on("input", event => {
      const found = matches(event.target.value);
      listNodes(d3.select("#matches"), found);
      if (event.target.value.trim() && !found.length) {
        d3.select("#matches").append("li").attr("class", "hint").text("No node on this page has that name.");
      }
    })
    .on("keydown", event => {
      const [first] = event.key === "Enter" ? matches(event.target.value) : [];
      if (first) {
        follow(first);
      }
    });

  d3.select(document).on("keydown", event => {
    if (event.key === "Escape") {
      state.node = null;
      chooseCommunity(null);
    }
  });

  // The names in the tables lead to the diagram.
  const reveal = () => alluvial.node().scrollIntoView();
  d3.selectAll("#communities td:first-child").each(function (_, row) {
    addCommunityButton(d3.select(this).text(""), communities[row]).on("click.reveal", reveal);
  });
  d3.selectAll("#flexible td:first-child, #doubtful td:first-child").each(function () {
    const node = nodes.find(each => each.name === this.textContent);
    if (node) {
      d3.select(this).text("").append("button").text(node.name)
        .on("click", () => follow(node)).on("click.reveal", reveal);
    }
  });

  showLayer(0);
  update();
})();
