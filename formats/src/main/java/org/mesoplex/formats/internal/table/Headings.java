package org.mesoplex.formats.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.io.Axes;

/** The usual headings of columns, in the form that {@link #fold} gives. */
public final class Headings {
  static final Set<String> SOURCE =
      words(
          "source from src sender ego u i node1 id1 actor1 vertex1 v1 nodea nodei nodefrom fromnode"
              + " sourcenode nodesource sourceid fromid fromnodeid fromactor actorfrom origin");
  static final Set<String> TARGET =
      words(
          "target to dst dest destination tgt trg receiver recipient alter v j node2 id2 actor2"
              + " vertex2 v2 nodeb nodej nodeto tonode targetnode nodetarget targetid toid tonodeid"
              + " toactor actorto");

  /** Headings of the two ends that serve only together, and where there is no usual one. */
  static final List<List<String>> OTHER_ENDS =
      Stream.of(
              "head tail",
              "subject object",
              "exporter importer",
              "caller callee",
              "citing cited",
              "follower followee",
              "person1 person2",
              "user1 user2",
              "name1 name2",
              "gene1 gene2",
              "genea geneb",
              "protein1 protein2",
              "country1 country2",
              "p1 p2")
          .map(pair -> List.of(pair.split(" ", -1)))
          .toList();

  /** The same, for ends that are two kinds of node. */
  static final List<List<String>> TWO_MODES =
      Stream.of(
              "user item",
              "userid itemid",
              "userid movieid",
              "userid productid",
              "customerid productid",
              "plant pollinator",
              "host parasite",
              "author paper")
          .map(pair -> List.of(pair.split(" ", -1)))
          .toList();

  static final Set<String> START =
      words("start begin onset starttime startdate startyear validfrom since timestart");
  static final Set<String> END =
      words("end stop terminus finish endtime enddate endyear validto until timeend");
  static final Set<String> SPELLS = words("timeset interval timeinterval");
  static final Set<String> WEIGHT = words("weight weights w edgeweight wt");

  /** These are weights only where no column is called so. */
  static final Set<String> AMOUNT = words("value strength count frequency freq n");

  static final Set<String> TIMESTAMP = words("timestamp ts datetime unixtime unixts");
  static final Set<String> LAYER =
      words(
          "layer layerid layername layerlabel relation relationship network slice wave period etype"
              + " edgetype relationtype predicate");
  static final Set<String> DIRECTED = words("directed dir isdirected");

  static final Set<String> SOURCE_CLASS = words("c1 ci class1 classi");
  static final Set<String> TARGET_CLASS = words("c2 cj class2 classj");

  /** These are no aspects, wherever they stand. */
  static final Set<String> REMARK =
      words(
          "id edgeid key index label name note notes comment comments remark remarks description"
              + " color colour confidence flow statelabel commaseparatedlistoffeatures");

  static final Set<String> NODE = words("node nodeid actor vertex id name nodelabel nodename");
  static final Set<String> COMMUNITY =
      words(
          "community communityid cid module moduleid cluster clusterid group class block mesoset"
              + " membership partition modularityclass");

  private static final Pattern NOISE =
      Pattern.compile("[(\\[][^()\\[\\]]*+[)\\]]$|[\\s\\u00a0_.*:-]++");

  private Headings() {}

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }

  /** Drops letter case, blanks, punctuation and a unit in brackets. */
  public static String fold(String heading) {
    return NOISE.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Tells whether a heading is a usual name of an aspect. */
  public static boolean isAspect(String heading) {
    return LAYER.contains(fold(heading)) || Axes.isNamedLikeTime(fold(heading));
  }

  public static boolean isTime(String heading) {
    return TIMESTAMP.contains(fold(heading)) || Axes.isNamedLikeTime(fold(heading));
  }

  public static boolean isWeight(String heading) {
    return WEIGHT.contains(fold(heading));
  }

  /** Tells whether a heading marks the row numbers that pandas or R add. */
  static boolean isIndex(String heading) {
    return heading.isEmpty() || heading.equals("#") || fold(heading).matches("unnamed\\d*|\\d");
  }

  /** Returns the name of the aspect that a column holds: usual ones lose their capitals. */
  public static String aspectName(String heading) {
    return isAspect(heading) && heading.matches("\\p{L}+") ? fold(heading) : heading;
  }

  /** Returns the first column whose folded heading is in a set, or -1. */
  static int find(List<String> header, Set<String> names) {
    return IntStream.range(0, header.size())
        .filter(c -> names.contains(fold(header.get(c))))
        .findFirst()
        .orElse(-1);
  }
}
