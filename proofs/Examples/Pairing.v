(** Bad points and lattices as tables. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Zfr Pairing.
From Certify.Proofs Require Import PlainRing PairingTree PairingCriterion PairingSmall.
From Certify.Examples Require Import Zfr.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** * Tables, which tests/test_pairing_objects.py compares with the verifier

    Those of the forms and the bad points, [form_values] and [is_bad], are in Proofs/PairingSmall.v. *)

Definition is_completion p (w : 'F_p) (h : seq 'F_p) (c : 'F_p) : bool :=
  (c \notin h) && all_even h [seq v + c | v <- form_values w h].

Lemma is_completionP p (w : 'F_p) h c :
  reflect (completes w (fun s : 'I_(size h) => h`_s) c) (is_completion w h c).
Proof.
apply: (iffP andP) => -[outside /(all_evenP w h (fun v => v + c)) even]; split=> //.
  by move=> s; apply: contraNneq outside => <-; apply: mem_nth.
by apply/(nthP 0) => -[s lt_s]; apply/eqP/(outside (Ordinal lt_s)).
Qed.

Section Lattice.
Variables (n : nat) (O : comRingType) (omega : O) (rows : seq (seq O)).

Definition lattice_of : lattice n O := [seq \row_s x`_s | x <- rows].
Local Notation coordinates := (iota 0 n).

Definition equation_table (f g : seq nat) (k : nat) : seq O :=
  [seq form_at n omega f x - omega ^+ k * form_at n omega g x | x <- rows].

Lemma equation_tableE (f g : 'S_n) (k : 'I_n.+1) :
  equation_table (as_list f) (as_list g) k = map (equation omega f g k) lattice_of.
Proof.
rewrite -map_comp; apply: eq_map => x /=; rewrite !form_atE.
by congr (_ - _ * _); apply: eq_bigr => s _; rewrite mxE.
Qed.

Definition on_rows (f : seq nat) : seq O := map (form_at n omega f) rows.
Definition multiples (v : seq O) : seq (seq O) :=
  [seq map ( *%R (omega ^+ k)) v | k <- iota 0 n.+1].

Lemma in_groupE (f g : 'S_n) :
  (on_rows (as_list f) \in multiples (on_rows (as_list g))) = (g \in group_of omega lattice_of f).
Proof.
have zeroP (k : 'I_n.+1) :
    reflect (on_rows (as_list f) = map ( *%R (omega ^+ k)) (on_rows (as_list g)))
            (all (fun x => equation omega f g k x == 0) lattice_of).
  rewrite -(all_map (equation omega f g k) (pred1 0)) -equation_tableE all_map -map_comp.
  by apply: (iffP allP) => [zero|/eq_in_map same x /same /= ->];
    [apply/eq_in_map => x /zero/eqP/subr0_eq | rewrite subrr].
rewrite [RHS]inE; apply/mapP/existsP => [[k]|[k /zeroP same]].
  by rewrite mem_iota => lt_k /(zeroP (@Ordinal n.+1 k lt_k)); exists (@Ordinal n.+1 k lt_k).
by exists (val k); rewrite // mem_iota /=.
Qed.

(** The places in a list of forms that hold the first form of a group of odd size. *)
Definition odd_firsts (forms : seq (seq nat)) : seq nat :=
  let each := map on_rows forms in let all_multiples := map multiples each in
  [seq i <- iota 0 (size forms) |
    let members := [seq nth [::] each i \in m | m : seq (seq O) <- all_multiples] in
    (index true members == i) && odd (count id members)].

Lemma on_rowsP (test : pred (seq O)) (P : 'rV_n -> Prop) :
  (forall x, reflect (P (\row_s x`_s)) (test x)) -> reflect {in lattice_of, forall x, P x} (all test rows).
Proof.
move=> testP; apply: (iffP allP) => [every _ /mapP[x /every/testP Px ->] //|every x in_rows].
by apply/testP/every/mapP; exists x.
Qed.

Lemma coordinateP (test : pred nat) : reflect (exists s : 'I_n, test s) (has test coordinates).
Proof.
rewrite -val_enum_ord has_map.
by apply: (iffP hasP) => [[s _]|[s]]; exists s; rewrite ?mem_enum.
Qed.

Definition is_degenerate : bool :=
  has (fun s => all (fun x : seq O => x`_s == 0) rows) coordinates ||
  has (fun s => has (fun t => (s != t) && all (fun x : seq O => x`_s == x`_t) rows) coordinates)
      coordinates.

Lemma is_degenerateP : reflect (degenerate lattice_of) is_degenerate.
Proof.
have zeroP (s : 'I_n) :
    reflect {in lattice_of, forall x : 'rV_n, x 0 s = 0} (all (fun x : seq O => x`_s == 0) rows).
  by apply: on_rowsP => x; rewrite mxE; apply: eqP.
have equalP (s t : 'I_n) :
    reflect {in lattice_of, forall x : 'rV_n, x 0 s = x 0 t} (all (fun x : seq O => x`_s == x`_t) rows).
  by apply: on_rowsP => x; rewrite !mxE; apply: eqP.
apply: (iffP orP) => [[/coordinateP[s /zeroP]|]|[[s /zeroP]|[s [t [st /equalP equal]]]]].
- by left; exists s.
- by case/coordinateP=> s /coordinateP[t /andP[st /equalP]]; right; exists s, t.
- by left; apply/coordinateP; exists s.
by right; apply/coordinateP; exists s; apply/coordinateP; exists t; apply/andP.
Qed.

Definition is_proportional (x y : seq O) : bool :=
  ~~ has (fun s => has (fun t => x`_s * y`_t != x`_t * y`_s) coordinates) coordinates.

Lemma is_lineP : reflect (is_line lattice_of) (allrel is_proportional rows rows).
Proof.
apply: (iffP allrelP) => [line _ _ /mapP[x in_x ->] /mapP[y in_y ->] s t|line x y in_x in_y].
  rewrite !mxE; apply: contraNeq (line x y in_x in_y) => differ.
  by apply/coordinateP; exists s; apply/coordinateP; exists t.
apply/coordinateP => -[s /coordinateP[t /eqP[]]].
by have := line _ _ (map_f _ in_x) (map_f _ in_y) s t; rewrite !mxE.
Qed.
End Lattice.
Arguments is_proportional n {O}.

(** ** Z[omega], as a ring in which Coq can compute *)

(** R[x] / (x^2 - a - b x), whose element u + v x is the pair (u, v). *)
Section Quadratic.
Variables (R : comRingType) (a b : R).
Import Plain.
Local Notation T := (@T R).
Add Ring ring_of_R : (ring_laws R).

Definition quadratic of R & R : Type := R * R.
Local Notation Q := (quadratic a b).
Canonical quadratic_eqType := [eqType of Q].
Canonical quadratic_choiceType := [choiceType of Q].
Canonical quadratic_zmodType := [zmodType of Q].

Definition times (a b : T) (x y : T * T) : T * T :=
  (add (mul x.1 y.1) (mul a (mul x.2 y.2)),
   add (add (mul x.1 y.2) (mul x.2 y.1)) (mul b (mul x.2 y.2))).

Lemma timesA c d : associative (times c d).
Proof. by move=> x y z; congr pair; rewrite /=; ring. Qed.

Lemma timesC c d : commutative (times c d).
Proof. by move=> x y; congr pair; ring. Qed.

Lemma times1 c d : left_id (one, zero) (times c d).
Proof. by case=> u v; congr pair; rewrite /=; ring. Qed.

Lemma timesD c d : left_distributive (times c d) (fun x y => (add x.1 y.1, add x.2 y.2)).
Proof. by move=> x y z; congr pair; rewrite /=; ring. Qed.

Lemma quadratic_nontrivial : ((1, 0) : Q) != 0.
Proof. by rewrite xpair_eqE oner_eq0. Qed.

Definition quadratic_mixin :=
  @ComRingMixin quadratic_zmodType _ _ (timesA a b) (timesC a b) (times1 a b) (timesD a b)
                quadratic_nontrivial.
Canonical quadratic_ringType := RingType Q quadratic_mixin.
Canonical quadratic_comRingType := ComRingType Q (timesC a b).

Definition new_root : quadratic_comRingType := (0, 1).
End Quadratic.

(** For r = 5, omega^2 = t omega - 1, where t = omega + 1/omega has t^2 = 1 - t. *)
Definition omega3 := new_root (-1 : int) (-1).
Definition omega4 := new_root (-1 : int) 0.
Definition omega5 := new_root (-1) (new_root (1 : int) (-1)).

(** Elements by their coefficients on 1, omega, omega^2, ... *)
Definition elements (O : comRingType) (omega : O) : seq (seq int) -> seq O :=
  map (foldr (fun c rest => c%:~R + omega * rest) 0).

(** * Points that are bad, and that are not *)

Example bad_point : bad (5%:R : 'F_13) (fun s : 'I_3 => [:: 1; 3%:R; 9%:R]`_s).
Proof. by apply/(@is_badP 13 _ [:: 1; 3%:R; 9%:R]); vm_compute. Qed.

Example good_point : ~ bad (5%:R : 'F_13) (fun s : 'I_3 => [:: 1; 2%:R; 3%:R]`_s).
Proof. by move/(@is_badP 13 _ [:: 1; 2%:R; 3%:R]); vm_compute. Qed.

Example criterion_applies : [/\ prime 13, (4 %| 13.-1)%N, two_is_primitive 13
  & 4.-primitive_root (5%:R : 'F_13)].
Proof. by rewrite /two_is_primitive !has_orderE. Qed.

(** * Lattices *)

Example plane_is_no_line : ~ is_line (lattice_of 2 [:: [:: 1; 0]; [:: 0; 1 : int]]).
Proof. by move/is_lineP. Qed.

Example plane_is_not_degenerate : ~ degenerate (lattice_of 2 [:: [:: 1; 0]; [:: 0; 1 : int]]).
Proof. by move/is_degenerateP. Qed.

Example diagonal_is_degenerate : degenerate (lattice_of 2 [:: [:: 1; 1 : int]]).
Proof. exact/is_degenerateP. Qed.

(** Over the ring F_13 itself, no tree for r = 4 that holds the root is accepted at p = 13. *)
Example no_tree_for_13 nodes :
  accepted_tree (5%:R : 'F_13) 13 nodes -> whole 3 [comRingType of 'F_13] \notin nodes.
Proof.
have [_ _ _ prim] := criterion_applies.
have [_ _ _ _ good] := @any_ring 3%N _ _ 13%N isT (prim_expr_order prim) isT.
by case/good=> _ root; apply/negP => /root/(_ [rmorphism of idfun] prim _ bad_point).
Qed.
