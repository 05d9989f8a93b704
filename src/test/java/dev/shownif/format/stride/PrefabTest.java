package dev.shownif.format.stride;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.ItemNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrefabTest {
  private static final String CART =
      """
      !PrefabAsset
      Id: $901
      Hierarchy:
          RootParts:
              - ref!! $10
          Parts:
              -   Entity:
                      Id: $10
                      Name: Cart
                      Components:
                          <1>: !TransformComponent
                              Id: $11
                              Children:
                                  <1>: ref!! $21
                                  <2>: ref!! $31
                      Rider: ref!! $30
                      Width: 1
              -   Entity:
                      Id: $20
                      Name: Axle
                      Components:
                          <1>: !TransformComponent
                              Id: $21
                              Children: {}
              -   Entity:
                      Id: $30
                      Name: Seat
                      Components:
                          <1>: !TransformComponent
                              Id: $31
                              Children: {}
      """;

  private Folder folder;
  private Asset prefab;
  private Asset scene;
  private ObjectNode first;
  private ObjectNode second;

  static String empty(String tag, int id) {
    return tag + "\nId: $" + id + "\nHierarchy:\n    RootParts: []\n    Parts: []\n";
  }

  static List<ObjectNode> place(Asset prefab, Asset scene) {
    return scene.hierarchy().orElseThrow().instantiate(prefab.hierarchy().orElseThrow());
  }

  /** Adds a part to the list of an asset, without a place. */
  static ObjectNode newPart(Asset asset, String name) {
    CollectionNode parts = asset.object().at("Hierarchy.Parts").collection();
    ItemNode entry = parts.add(parts.itemType().parse("!Entry {Entity: null}"));
    entry
        .at("Entity")
        .setText("!Entity {Id: %s, Name: %s, Components: {}}".formatted(UUID.randomUUID(), name));
    CollectionNode components = entry.at("Entity.Components").collection();
    components.add(
        components
            .itemType()
            .parse("!TransformComponent {Id: %s, Children: {}}".formatted(UUID.randomUUID())));
    return entry.at("Entity").object();
  }

  static CollectionNode children(ObjectNode part) {
    return part.at("Components[0].Children").collection();
  }

  static void adopt(ObjectNode parent, int index, ObjectNode child) {
    children(parent).add(index, child.get("Components[0]"));
  }

  static ItemNode entry(ObjectNode part) {
    return (ItemNode) part.holder().orElseThrow().parent().holder().orElseThrow();
  }

  private static ObjectNode child(ObjectNode part, int index) {
    return (ObjectNode)
        children(part)
            .item(index)
            .object()
            .holder()
            .orElseThrow()
            .parent()
            .holder()
            .orElseThrow()
            .parent();
  }

  private static String tree(ObjectNode part) {
    String below =
        IntStream.range(0, children(part).size())
            .mapToObj(i -> tree(child(part, i)))
            .collect(joining(" "));
    return part.get("Name") + (below.isEmpty() ? "" : "(" + below + ")");
  }

  private static String trees(Asset asset) {
    return asset.object().at("Hierarchy.RootParts").collection().children().stream()
        .map(root -> tree(root.object()))
        .collect(joining(" "));
  }

  private static ObjectNode part(Asset asset, String name) {
    return asset.hierarchy().orElseThrow().parts().stream()
        .filter(part -> name.equals(part.get("Name")))
        .findFirst()
        .orElseThrow();
  }

  @BeforeEach
  void placeTwoCarts(@TempDir Path path) {
    folder = new Folder(path);
    prefab = folder.open("Cart.sdprefab", CART);
    scene = folder.open("Yard.sdscene", empty("!SceneAsset", 902));
    first = place(prefab, scene).get(0);
    second = place(prefab, scene).get(0);
  }

  @Test
  void eachInstanceHasItsOwnReferencesAndOverrides() {
    assertThat(first.get("Rider")).isSameAs(child(first, 1));
    assertThat(second.get("Rider")).isSameAs(child(second, 1));
    first.set("Width", 2);
    part(prefab, "Cart").set("Width", 3);
    assertThat(Arrays.asList(first.get("Width"), second.get("Width"))).containsExactly(2, 3);
    assertThat(folder.reload(scene, prefab).text()).isEqualTo(scene.text());
  }

  @Test
  void aNewPartGoesAfterItsEarlierSibling() {
    adopt(first, 0, newPart(scene, "Flag"));
    ObjectNode bell = newPart(prefab, "Bell");
    adopt(bell, 0, newPart(prefab, "Clapper"));
    adopt(part(prefab, "Cart"), 1, bell);
    assertThat(trees(scene))
        .isEqualTo("Cart(Flag Axle Bell(Clapper) Seat) Cart(Axle Bell(Clapper) Seat)");
    ItemNode copy = entry(child(first, 2));
    assertThat(copy.at("Entity.Id").get()).isNotEqualTo(bell.get("Id"));
    assertThat(copy.at("Base.BasePartId").get()).isEqualTo(bell.get("Id"));
    assertThat(copy.at("Base.InstanceId").get())
        .isEqualTo(entry(first).at("Base.InstanceId").get());
  }

  @Test
  void aNewFirstPartGoesBeforeItsLaterSibling() {
    adopt(first, 0, newPart(scene, "Flag"));
    adopt(part(prefab, "Cart"), 0, newPart(prefab, "Bell"));
    assertThat(tree(first)).isEqualTo("Cart(Flag Bell Axle Seat)");
  }

  @Test
  void aNewRootJoinsEachInstance() {
    prefab.object().at("Hierarchy.RootParts").add(newPart(prefab, "Horse"));
    assertThat(trees(scene)).isEqualTo("Cart(Axle Seat) Horse Cart(Axle Seat) Horse");
  }

  @Test
  void aDeletedPartStaysAbsentAndGetsNoChildren() {
    entry(child(first, 1)).remove();
    scene.save(scene.file());
    AssetLoader loader = new AssetLoader(new Workspace());
    Asset again = loader.open(scene.file());
    Asset cart = loader.open(prefab.file());
    adopt(part(cart, "Seat"), 0, newPart(cart, "Cushion"));
    assertThat(trees(again)).isEqualTo("Cart(Axle) Cart(Axle Seat(Cushion))");
    assertThat(again.object().get("Hierarchy.RootParts[0].Rider")).isNull();
    assertThat(again.hierarchy().orElseThrow().parts()).hasSize(6);
  }

  @Test
  void aMovedPartKeepsItsIdAndStarsAndARemovedOneGoes() {
    ObjectNode seat = child(first, 1);
    seat.set("Name", "Throne");
    children(part(prefab, "Cart")).item(1).remove();
    adopt(part(prefab, "Axle"), 0, part(prefab, "Seat"));
    assertThat(trees(scene)).isEqualTo("Cart(Axle(Throne)) Cart(Axle(Seat))");
    assertThat(child(child(first, 0), 0)).isSameAs(seat);
    String before = scene.text();
    entry(part(prefab, "Axle")).remove();
    assertThat(scene.hierarchy().orElseThrow().parts()).containsExactly(first, second);
    assertThat(trees(scene)).isEqualTo("Cart Cart");
    assertThat(first.get("Rider")).isNull();
    folder.workspace.history().undo();
    assertThat(scene.text()).isEqualTo(before);
  }

  @Test
  void reorderedChildrenAreFollowed() {
    children(part(prefab, "Cart")).item(1).moveTo(0);
    assertThat(tree(first)).isEqualTo("Cart(Seat Axle)");
  }

  @Test
  void prefabsNestButNotInThemselves() {
    Asset world = folder.open("World.sdscene", empty("!SceneAsset", 903));
    place(scene, world);
    first.set("Width", 2);
    part(prefab, "Cart").set("Width", 3);
    adopt(part(prefab, "Seat"), 0, newPart(prefab, "Cushion"));
    assertThat(trees(world)).isEqualTo("Cart(Axle Seat(Cushion)) Cart(Axle Seat(Cushion))");
    assertThat(world.text()).contains("Width: 2", "Width: 3").doesNotContain("*");
    assertThatThrownBy(() -> place(world, prefab))
        .hasMessageEndingWith("cycle: 'Cart' -> 'World' -> 'Yard' -> 'Cart'");
  }

  @Test
  void aDuplicatedSceneKeepsItsInstances() {
    first.set("Width", 2);
    Asset copy = scene.duplicate(Path.of("Copy.sdscene"));
    part(prefab, "Cart").set("Width", 3);
    adopt(part(prefab, "Seat"), 0, newPart(prefab, "Cushion"));
    assertThat(trees(copy)).isEqualTo(trees(scene));
    assertThat(copy.text()).contains("Width*: 2", "Width: 3").doesNotContain(first.get("Id") + "");
  }

  @Test
  void partsAreSavedInTheOrderOfTheirIds() {
    assertThat(
            folder.reload(scene).hierarchy().orElseThrow().parts().stream()
                .map(part -> part.get("Id") + "")
                .toList())
        .hasSize(6)
        .isSorted();
  }

  @Test
  void aPartWhoseBaseIsGoneStaysAsItIs() {
    scene.save(scene.file());
    folder.write("Cart.sdprefab", CART.replace("$20", "$25").replace("Axle", "Shaft"));
    Asset again = Stride.open(scene.file());
    assertThat(again.text()).isEqualTo(scene.text());
    assertThat(again.object().workspace().diagnostics())
        .hasSize(2)
        .allMatch(warning -> warning.message().contains("has no part"));
  }

  @Test
  void theContentOfAnElementIsAChildPartAndALibrarysRootsAreApart() {
    Asset library =
        folder.open(
            "Kit.sduilib",
            """
        !UILibraryAsset
        Id: $904
        Hierarchy:
            RootParts:
                - !Button ref!! $1
            Parts:
                -   UIElement: !Button
                        Id: $1
                        Content: !Text ref!! $2
                -   UIElement: !Text
                        Id: $2
        """);
    Asset page = folder.open("Menu.sduipage", empty("!UIPageAsset", 905));
    ObjectNode button = place(library, page).get(0);
    assertThat(button.at("Content").object().root()).isSameAs(page.object());
    assertThat(page.text()).contains("Content: !Text ref!! ", "- !Button ref!! ");
    CollectionNode parts = library.object().at("Hierarchy.Parts").collection();
    ValueNode element =
        parts.add(parts.itemType().parse("!Entry {UIElement: null}")).at("UIElement");
    element.setText(Folder.expand("!Image {Id: $3}"));
    library.object().at("Hierarchy.RootParts").add(element.get());
    parts.item(1).remove();
    assertThat(page.hierarchy().orElseThrow().parts()).containsExactly(button);
    assertThat(button.get("Content")).isNull();
  }

  @Test
  void aPartWithoutAPlaceIsSavedWithAWarning() {
    prefab.save(prefab.file());
    assertThat(folder.warnings()).isEmpty();

    prefab
        .object()
        .at("Hierarchy.Parts[0].Entity.Components[0].Children")
        .collection()
        .children()
        .get(0)
        .remove();
    prefab.save(prefab.file());

    assertThat(prefab.file()).content().contains("Name: Axle");
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .endsWith("[1].Entity' was saved, but has no parent and is not among the RootParts");
  }
}
