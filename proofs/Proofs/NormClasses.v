(** The classes mod p, and a numbering of the rows and columns of H(p, r) by cosets. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra cyclic finfield.
From Certify.Statements Require Import Zfr.
From Certify.Proofs Require Import Common Det Norm.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Set Default Proof Using "All".
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** g picks one residue from each of the (p-1)/r cosets of the r-th roots of unity. *)
Definition lists_cosets p r (J : finType) (g : J -> 'F_p) : Prop :=
  [/\ (#|J| * r = p.-1)%N, forall j, g j != 0 & injective (fun j => g j ^+ r)].

Section Classes.
Variables p r : nat.
Hypotheses (pp : prime p) (rp : (r %| p.-1)%N).

Lemma r_gt0 : (0 < r)%N.
Proof. by apply: dvdn_gt0 rp; rewrite -subn1 subn_gt0 prime_gt1. Qed.

Lemma pow_eq0 (x : 'F_p) : (x ^+ r == 0) = (x == 0).
Proof. by rewrite expf_eq0 r_gt0. Qed.

Lemma pow0 : 0 ^+ r = 0 :> 'F_p.
Proof. by apply/eqP; rewrite pow_eq0. Qed.

Lemma cls0 : cls r (0 : 'F_p) = [set 0].
Proof. by apply/setP=> y; rewrite !inE pow0 pow_eq0. Qed.

(** * The roots of unity and the cosets, from a generator *)

Lemma Fp_generator : exists g : 'F_p, p.-1.-primitive_root g.
Proof. by have := generator_exists [finFieldType of 'F_p]; rewrite card_Fp // subn1. Qed.

Lemma omega_exists : exists w : 'F_p, r.-primitive_root w.
Proof. by have [g pg] := Fp_generator; eexists; apply: (dvdn_prim_root pg rp). Qed.

Lemma powers_list_roots (w : 'F_p) : r.-primitive_root w -> lists_roots (fun m : 'I_r => w ^+ m).
Proof.
move=> pw; split=> [m n /eqP|m]; last by rewrite exprAC (prim_expr_order pw) expr1n.
by rewrite (eq_prim_root_expr pw) !modn_small // => /eqP/val_inj.
Qed.

Lemma roots_exist : exists S : 'I_r -> 'F_p, lists_roots S.
Proof. by have [w /powers_list_roots h] := omega_exists; eexists; apply: h. Qed.

Lemma cosets_exist : exists g : 'I_(p.-1 %/ r) -> 'F_p, lists_cosets r g.
Proof.
have [g pg] := Fp_generator; exists (fun j => g ^+ j); split=> [|j|j k /eqP].
- by rewrite card_ord divnK.
- apply: expf_neq0; apply: contra_eq_neq (prim_expr_order pg) => ->.
  by rewrite expr0n gtn_eqF ?(prim_order_gt0 pg) // eq_sym oner_neq0.
rewrite -!exprM (eq_prim_root_expr pg) !modn_small -?ltn_divRL // eqn_pmul2r ?r_gt0 //.
by move/eqP/val_inj.
Qed.

(** * The classes are the cosets *)

Variable S : 'I_r -> 'F_p.
Hypothesis hS : lists_roots S.

Lemma S_neq0 m : S m != 0.
Proof. by rewrite -pow_eq0 hS.2 oner_neq0. Qed.

Lemma S_onto x : x ^+ r = 1 -> exists m, x = S m.
Proof.
move/unity_rootP; rewrite -[_ x]/(x \in r.-unity_root) (@mem_unity_roots _ _ (codom S) r_gt0).
- by move/codomP.
- by apply/allP=> _ /codomP[m ->]; apply/unity_rootP/hS.2.
- by rewrite map_inj_uniq ?enum_uniq //; apply: hS.1.
by rewrite size_codom card_ord.
Qed.

(** Multiplying by a root of unity permutes the roots of unity. *)
Lemma S_shift m : exists s : 'S_r, forall n, S (s n) = S m * S n.
Proof.
have /fin_all_exists[f fE] n : exists k, S m * S n = S k.
  by apply: S_onto; rewrite exprMn !hS.2 mulr1.
have f_inj : injective f by move=> a b ab; apply/hS.1/(mulfI (S_neq0 m)); rewrite !fE ab.
by exists (perm f_inj) => n; rewrite permE fE.
Qed.

Lemma clsE x : cls r x = [set x * S m | m : 'I_r].
Proof.
apply/setP=> y; rewrite inE; apply/eqP/imsetP => [E|[m _ ->]]; last by rewrite exprMn hS.2 mulr1.
have [x0|x0] := eqVneq x 0.
  by exists (Ordinal r_gt0); rewrite // x0 mul0r; apply/eqP; rewrite -pow_eq0 E pow_eq0 x0.
have [|m Em] := @S_onto (y / x); first by rewrite expr_div_n E divff ?pow_eq0.
by exists m; rewrite // -Em mulrC divfK.
Qed.

Lemma sum_cls (R : zmodType) (f : 'F_p -> R) x :
  x != 0 -> \sum_(y in cls r x) f y = \sum_m f (x * S m).
Proof. by move=> x0; rewrite clsE big_imset //= => m n _ _ /(mulfI x0)/hS.1. Qed.

Lemma count_cls (R : ringType) x y :
  y != 0 -> \sum_m (x == y * S m)%:R = (x ^+ r == y ^+ r)%:R :> R.
Proof.
move=> y0; rewrite -(sum_cls (fun t => (x == t)%:R) y0) big_mkcond /=.
rewrite -(sum_delta x (fun x => (x ^+ r == y ^+ r)%:R)); apply: eq_bigr => t _.
by rewrite inE; case: (t ^+ r == _); rewrite ?mulr1 ?mulr0.
Qed.

(** * A row is a coset and a root of unity *)

Variables (J : finType) (g : J -> 'F_p).
Hypothesis hg : lists_cosets r g.

Let g_neq0 j : g j != 0. Proof. by case: hg. Qed.
Let g_inj : injective (fun j => g j ^+ r). Proof. by case: hg. Qed.

Definition rowof (x : J * 'I_r) : Hrow p :=
  exist _ (g x.1 * S x.2) (mulf_neq0 (g_neq0 x.1) (S_neq0 x.2)).

Lemma rowof_bij : bijective rowof.
Proof.
apply: inj_card_bij; last by rewrite card_Hrow // card_prod card_ord; case: hg => ->.
case=> j m [k n] /(congr1 val) /= E; have jk : j = k.
  by apply: g_inj; move/(congr1 (fun x => x ^+ r)): E; rewrite !exprMn !hS.2 !mulr1.
by move: E; rewrite jk => /(mulfI (g_neq0 k))/hS.1->.
Qed.

Lemma big_cosets (R : Type) (i : R) (op : Monoid.com_law i) f :
  \big[op/i]_(t : 'F_p | t != 0) f t = \big[op/i]_j \big[op/i]_m f (g j * S m).
Proof. by rewrite (big_Hrow pp) pair_bigA (reindex rowof) //; apply/onW_bij/rowof_bij. Qed.

Lemma coset_of x : x != 0 -> exists j, x ^+ r = g j ^+ r.
Proof.
move=> x0; have [h _ /(_ (exist _ x x0))/(congr1 val) /= <-] := rowof_bij.
by eexists; rewrite exprMn hS.2 mulr1.
Qed.

(** * A column is a block and a coset *)

(** Block i lacks the class of -i, so the class of 0 takes its place. *)
Definition column_rep (i : 'F_p) j := if (- i) ^+ r == g j ^+ r then 0 else g j.

Lemma column_rep_inj i : injective (fun j => column_rep i j ^+ r).
Proof.
have nonzero j : g j ^+ r <> 0 ^+ r by apply/eqP; rewrite pow0 pow_eq0.
move=> j l; rewrite /column_rep; case: eqP => [ij|_]; case: eqP => [il|_].
- by move=> _; apply: g_inj; rewrite /= -ij.
- by move/esym/nonzero.
- by move/nonzero.
exact: g_inj.
Qed.

Variable I : 'I_r -> 'F_p.

Lemma colofP k j (C := cls r (column_rep (I k) j)) : (C \in classes p r) && (- I k \notin C).
Proof.
by rewrite imset_f //= inE /column_rep; case: ifP => [/eqP->|-> //]; rewrite pow0 pow_eq0.
Qed.

Definition colof (x : 'I_r * J) : Hcol I :=
  exist _ (x.1, cls r (column_rep (I x.1) x.2)) (colofP x.1 x.2).

Lemma colof_bij : bijective colof.
Proof.
have colof_inj : injective colof.
  case=> k j [_ l] /(congr1 val) /= [<-] /setP/(_ (column_rep (I k) j)).
  by rewrite !inE eqxx => /esym/eqP/column_rep_inj->.
apply: (inj_card_bij colof_inj); rewrite -(card_codom colof_inj).
apply/subset_leq_card/subsetP=> -[[k C] is_column] _.
suff [j E] : exists j, C = cls r (column_rep (I k) j).
  by apply/codomP; exists (k, j); apply: val_inj; rewrite /= E.
case/andP: is_column => /= /imsetP[x _ ->]; rewrite inE.
have [-> lacks|/coset_of[j E] lacks] := eqVneq x 0; last first.
  by exists j; rewrite /column_rep -E (negPf lacks) /cls E.
have [|j E] := @coset_of (- I k); first by apply: contraNneq lacks => ->.
by exists j; rewrite /column_rep E eqxx.
Qed.
End Classes.

(** Any r blocks of H(p, r) form a square matrix. *)
Theorem H_square p r (pp : prime p) (rp : (r %| p.-1)%N) (I : 'I_r -> 'F_p) :
  #|Hrow p| = #|Hcol I|.
Proof.
have [S hS] := roots_exist pp rp; have [g hg] := cosets_exist pp rp.
rewrite -(bij_card (rowof_bij pp rp hS hg)) -(bij_card (colof_bij pp rp hS hg I)).
by rewrite !card_prod mulnC.
Qed.
