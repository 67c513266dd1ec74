(** Z(p, r) in characteristic 2, for every prime p at once: bad points, and the tree that
    excludes them. Throughout, r = n + 1, and s : 'I_n stands for s + 1 in 1, ..., r - 1. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra cyclotomic.
From Certify.Statements Require Import Zfr.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

(** * Forms and bad points *)

(** L_pi(x), the sum of the x_s w^pi(s). *)
Definition form (R : ringType) n (w : R) (pi : 'S_n) (x : 'I_n -> R) : R :=
  \sum_s x s * w ^+ (pi s).+1.

(** Each class, {0} included, holds an even number of these (r-1)! values.
    Two residues are in the same class when their r-th powers are equal. *)
Definition even_classes p n (value : 'S_n -> 'F_p) : Prop :=
  forall y, ~~ odd #|[set pi | value pi ^+ n.+1 == y ^+ n.+1]|.

Definition bad p n (w : 'F_p) (x : 'I_n -> 'F_p) : Prop :=
  [/\ injective x, forall s, x s != 0 & even_classes (fun pi => form w pi x)].

(** * pairing-criterion: Louidor and Roth, Lemma 5.1 *)

(** The paper's wording of [even_classes]: the values split into pairs, each within a class. *)
Definition pairs_off p n (value : 'S_n -> 'F_p) : Prop :=
  exists2 mate, involutive mate &
  forall pi, mate pi != pi /\ value (mate pi) ^+ n.+1 = value pi ^+ n.+1.

Section Criterion.
Variables (p n : nat) (w : 'F_p) (F : fieldType).
Local Notation r := n.+1.
Implicit Types (h x y : 'I_n -> 'F_p) (c : 'F_p).

Definition mds_iff_no_bad_point : Prop := Z_MDS p r F <-> forall x, ~ bad w x.

Definition even_iff_paired : Prop :=
  forall value : 'S_n -> 'F_p, even_classes value <-> pairs_off value.

(** The list c, h_1, ..., h_(r-1). *)
Definition prepend c h (k : 'I_r) : 'F_p := if unlift ord0 k is Some s then h s else c.

(** What the method [pairing] tests, for a set h and a residue c outside it. *)
Definition completes h c : Prop :=
  (forall s, h s != c) /\ even_classes (fun pi => form w pi h + c).

(** That test says that h - c is bad, and that the blocks c and h are dependent. *)
Definition completion_is_dependence : Prop := forall h c, injective h ->
  (completes h c <-> bad w (fun s => h s - c)) /\
  ((forall s, h s != c) -> invertible (H F (prepend c h)) <-> ~ completes h c).

(** It is enough to test one (r-1)-set h of each orbit of y -> ay + c, in any order. *)
Definition one_set_per_orbit : Prop :=
  (forall y, injective y -> exists a c (order : 'S_n) h,
     [/\ a != 0, forall s, h s = a * y (order s) + c & forall x : 'F_p, ~ completes h x]) ->
  Z_MDS p r F.
End Criterion.

(** For every field of characteristic 2, where the paper has GF(2), and every omega. *)
Definition pairing_criterion_statement : Prop :=
  forall p n (w : 'F_p) (F : fieldType), prime p -> (2 < n.+1)%N -> (n.+1 %| p.-1)%N ->
  two_is_primitive p -> n.+1.-primitive_root w -> 2%N \in [char F] ->
  [/\ mds_iff_no_bad_point n w F, even_iff_paired p n,
      completion_is_dependence n w F & one_set_per_orbit n w F].

(** * Lattices

    O is any commutative ring, and omega an r-th root of unity in it. The verifier has Z[omega]. *)
Section Lattices.
Variables (n : nat) (O : comRingType) (omega : O).
Local Notation r := n.+1.
Local Notation point := 'rV[O]_n.

(** A lattice is given by points that generate it. *)
Definition lattice := seq point.
Implicit Types (L : lattice) (f g : 'S_n) (x y : point).

Definition in_lattice L x : Prop := exists c : nat -> O, x = \sum_(i < size L) c i *: L`_i.

(** The equation L_f - omega^k L_g. *)
Definition equation f g (k : 'I_r) x : O :=
  form omega f (x 0) - omega ^+ k * form omega g (x 0).

(** The forms that agree with L_f on the lattice, up to a power of omega. *)
Definition group_of L f : {set 'S_n} :=
  [set g | [exists k, all (fun x => equation f g k x == 0) L]].

(** [firsts] has one form of each odd group, and no other form. *)
Definition lists_odd_groups L (firsts : {set 'S_n}) : Prop :=
  forall f, #|firsts :&: group_of L f| = odd #|group_of L f|.

(** The ideal e(L), and the branch of e. *)
Definition values L (e : point -> O) (a : O) : Prop := exists2 x, in_lattice L x & a = e x.
Definition is_branch L (e : point -> O) L' : Prop :=
  forall x, in_lattice L' x <-> in_lattice L x /\ e x = 0.

(** The ideal J has index m: there are m residues mod J. *)
Definition has_residues (J : O -> Prop) m : Prop :=
  exists residue : 'I_m -> O, forall a, exists! i, J (a - residue i).

(** The index as the verifier computes it: the determinant of a basis of J, written in the
    powers of omega. It is not even required that the rows span J. *)
Definition has_determinant (J : O -> Prop) m : Prop :=
  exists d (M : 'M[int]_d.+1), (forall i, J (\sum_j (M i j)%:~R * omega ^+ j)) /\ m = `|\det M|%N.

(** The lemmas hold for both readings. *)
Definition has_index J m : Prop := has_residues J m \/ has_determinant J m.

(** Rank at most 1: any two generators are proportional. *)
Definition is_line L : Prop := {in L &, forall x y, forall s t, x 0 s * y 0 t = x 0 t * y 0 s}.

(** A coordinate is zero on the lattice, or two are equal. *)
Definition degenerate L : Prop :=
  (exists s, {in L, forall x, x 0 s = 0}) \/
  (exists s t, s != t /\ {in L, forall x, x 0 s = x 0 t}).

(** L' comes from L by permuting the coordinates, and applying an automorphism omega -> omega^a. *)
Definition is_image L L' : Prop :=
  exists (order : 'S_n) (sigma : {rmorphism O -> O}) a,
  [/\ bijective sigma, coprime a r, sigma omega = omega ^+ a
    & forall y, in_lattice L' y <->
                exists2 x, in_lattice L x & y = \row_s sigma (x 0 (order s))].

Variable p : nat.

(** A prime over p is given by the reduction P from O to F_p. It keeps the order of omega. *)
Implicit Type P : {rmorphism O -> 'F_p}.
Definition is_over P : bool := r.-primitive_root (P omega).

Definition zero_mod P x : bool := [forall s, P (x 0 s) == 0].
Definition bad_mod P x : Prop := bad (P omega) (fun s => P (x 0 s)).
Definition has_bad_point P L : Prop := exists2 x, in_lattice L x & bad_mod P x.
Definition has_bad_point_over L : Prop := exists2 P, is_over P & has_bad_point P L.

(** ** What the verifier has checked of a node, for a prime p that has no direct proof *)

(** For some odd group, each of its equations passes the test. *)
Definition every_equation L (test : (point -> O) -> Prop) : Prop :=
  exists firsts f, [/\ lists_odd_groups L firsts, f \in firsts
    & forall g k, g \in firsts :\ f -> test (equation f g k)].

(** At every P, either all generators vanish, or one that does not is not bad. *)
Definition line_is_tested L : Prop := forall P, is_over P ->
  all (zero_mod P) L \/ exists2 x, x \in L & ~~ zero_mod P x /\ ~ bad_mod P x.

Inductive accepted (finished : seq lattice) L : Prop :=
| Closed of degenerate L
| Seen L0 of L0 \in finished & (forall x, in_lattice L x <-> in_lattice L0 x) \/ is_image L0 L
| Line of is_line L & every_equation L (fun e =>
    exists2 m, has_index (values L e) m & (p %| m)%N -> line_is_tested L)
| Split of every_equation L (fun e =>
    (exists2 m, has_index (values L e) m & ~~ (p %| m)%N) /\
    (exists2 L', L' \in finished & is_branch L e L')).

(** The nodes, in the order in which they are finished. Each refers only to earlier ones. *)
Definition accepted_tree (nodes : seq lattice) : Prop :=
  forall i, (i < size nodes)%N -> accepted (take i nodes) (nth [::] nodes i).

(** The root, O^(r-1). *)
Definition whole : lattice := [seq delta_mx 0 s | s <- enum 'I_n].

(** ** The parts of pairing-tree *)

(** The groups partition the forms, and no equation is zero on the lattice. *)
Definition groups_partition : Prop := forall L f g,
  f \in group_of L f /\ (g \in group_of L f -> group_of L g = group_of L f).

Definition equations_are_nonzero : Prop := forall L firsts f g k,
  lists_odd_groups L firsts -> f \in firsts -> g \in firsts :\ f ->
  exists2 x, in_lattice L x & equation f g k x != 0.

(** If there is a bad point, then for one of the equations, its branch has one, or p divides
    its index. *)
Definition bad_point_descends : Prop := forall P L firsts f,
  is_over P -> lists_odd_groups L firsts -> f \in firsts -> has_bad_point P L ->
  exists g k, g \in firsts :\ f /\
    ((forall L', is_branch L (equation f g k) L' -> has_bad_point P L') \/
     (forall m, has_index (values L (equation f g k)) m -> (p %| m)%N)).

(** On a line, p divides an index, and every non-zero point is bad. *)
Definition bad_line : Prop := forall P L firsts f,
  is_over P -> lists_odd_groups L firsts -> f \in firsts -> has_bad_point P L -> is_line L ->
  (exists g k, g \in firsts :\ f /\
     forall m, has_index (values L (equation f g k)) m -> (p %| m)%N) /\
  (forall x, in_lattice L x -> ~~ zero_mod P x -> bad_mod P x).

Definition degenerate_is_good : Prop := forall P L, degenerate L -> ~ has_bad_point P L.

(** No node of an accepted tree has a bad point. If the root is among them, F_p^(r-1) has none. *)
Definition accepted_is_good : Prop := forall nodes, accepted_tree nodes ->
  (forall L, L \in nodes -> ~ has_bad_point_over L) /\
  (whole \in nodes -> forall P, is_over P -> forall x : 'I_n -> 'F_p, ~ bad (P omega) x).
End Lattices.

Definition tree_in_any_ring : Prop :=
  forall n (O : comRingType) (omega : O) p, (2 < n.+1)%N -> omega ^+ n.+1 = 1 -> prime p ->
  [/\ groups_partition n omega /\ equations_are_nonzero n omega,
      bad_point_descends n omega p, bad_line n omega p, degenerate_is_good n omega p
    & accepted_is_good n omega p].

(** * The ring Z[omega]

    Another ring may have no prime over p, and then the above says nothing of F_p. *)

(** f(x), for a polynomial f over the integers. *)
Definition value_at (R : comRingType) (x : R) (f : {poly int}) : R := (map_poly intr f).[x].

(** O is Z[x] / Phi_r, and omega is the class of x. ['Phi_r] is the cyclotomic polynomial. *)
Definition is_Z_omega r (O : comRingType) (omega : O) : Prop :=
  (forall a : O, exists f, a = value_at omega f) /\
  (forall f, value_at omega f = 0 <-> exists g, f = g * 'Phi_r).

Definition Z_omega_exists : Prop :=
  forall r, (0 < r)%N -> exists (O : comRingType) (omega : O), is_Z_omega r omega.

(** Each w of order r mod p is P(omega) for exactly one P, which takes f(omega) to f(w). *)
Definition one_prime_for_each_root : Prop :=
  forall r (O : comRingType) (omega : O) p (w : 'F_p), is_Z_omega r omega -> r.-primitive_root w ->
  exists P : {rmorphism O -> 'F_p},
  [/\ P omega = w, forall f, P (value_at omega f) = value_at w f
    & forall Q : {rmorphism O -> 'F_p}, Q omega = w -> forall a, Q a = P a].

(** The verifier's phi(r) residues, `roots_of_unity`, are all those of order r. So by the last
    part, to test a line at each of them is to test it at every P. *)
Definition roots_are_listed : Prop :=
  forall p r (w : 'F_p), (r %| p.-1)%N -> two_is_primitive p ->
  r.-primitive_root w <-> exists a, [/\ (a < r)%N, coprime a r & w = 2%:R ^+ (p.-1 %/ r * a)].

(** What a certificate claims of a prime p that has no direct proof in it. *)
Definition tree_proves_mds : Prop :=
  forall n (O : comRingType) (omega : O) p nodes (F : fieldType),
  (2 < n.+1)%N -> is_Z_omega n.+1 omega ->
  prime p -> (n.+1 %| p.-1)%N -> two_is_primitive p -> 2%N \in [char F] ->
  accepted_tree omega p nodes -> whole n O \in nodes -> Z_MDS p n.+1 F.

Definition pairing_tree_statement : Prop :=
  [/\ tree_in_any_ring, Z_omega_exists, one_prime_for_each_root, roots_are_listed
    & tree_proves_mds].

Definition pairing_symmetry_statement : Prop :=
  forall n (O : comRingType) (omega : O) p (L L' : lattice n O),
  omega ^+ n.+1 = 1 -> is_image omega L L' ->
  has_bad_point_over omega p L <-> has_bad_point_over omega p L'.
