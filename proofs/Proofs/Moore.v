(** moore-rank. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield.
From Certify.Statements Require Import Msr Moore.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Moore.
Variables (K : finFieldType) (L : fieldExtType K).
Local Notation q := #|K|.

Lemma power_linear i n (a : 'I_n -> K) (y : 'I_n -> L) :
  (\sum_j a j *: y j) ^+ (q ^ i) = \sum_j a j *: y j ^+ (q ^ i).
Proof.
have [p pp pK] := finCharP K; have pL : p \in [char L] by rewrite char_lalg.
have qE : q = (p ^ logn p q)%N := card_primeChar pK.
have qL : [char L].-nat q by rewrite (eq_pnat _ (charf_eq pL)) qE pnatX pnat_id.
have zero : 0 ^+ q = 0 :> L by rewrite expr0n gtn_eqF // ltnW // finRing_gt1.
elim: i => [|i IH]; first by rewrite expn0.
rewrite expnSr exprM IH (big_morph (fun z : L => z ^+ q) (fun u v => exprDn_char u v qL) zero).
by apply: eq_bigr => j _; rewrite exprZn expf_card exprM.
Qed.

(** A polynomial of degree at most q^(d-1) does not vanish on all q^d members of U. *)
Lemma too_many_roots (U : {vspace L}) (c : 'I_(\dim U) -> L) :
  (forall y, y \in U -> \sum_i c i * y ^+ (q ^ i) = 0) -> forall i, c i = 0.
Proof.
move=> vanish i; have q1 : (1 < q)%N := finRing_gt1 K.
pose P := \sum_i c i *: 'X^(q ^ i).
suff /(congr1 (fun f : {poly L} => f`_(q ^ i))) : P = 0.
  rewrite coef0 coef_sum (bigD1 i) //= coefZ coefXn eqxx mulr1 big1 ?addr0 // => j ji.
  by rewrite coefZ coefXn eqn_exp2l // val_eqE eq_sym (negPf ji) mulr0.
pose member (v : 'rV[K]_(\dim U)) := \sum_j v 0 j *: (vbasis U)`_j.
have free_basis := basis_free (vbasisP U).
apply: (@roots_geq_poly_eq0 _ _ (codom member)).
- apply/allP=> _ /codomP[v ->]; apply/rootP; rewrite horner_sum -[RHS](vanish (member v)).
    by apply: eq_bigr => j _; rewrite hornerZ hornerXn.
  by apply: memv_suml => j _; rewrite memvZ // vbasis_mem // mem_nth // size_tuple.
- rewrite map_inj_uniq ?enum_uniq // => u v uv; apply/rowP=> j.
  by have := congr1 (coord (vbasis U) j) uv; rewrite !coord_sum_free.
rewrite size_codom card_mx mul1n; apply: leq_trans (size_sum _ _ _) _.
apply/bigmax_leqP=> j _; apply: leq_trans (size_scale_leq _ _) _.
by rewrite size_polyXn ltn_exp2l.
Qed.
End Moore.

Theorem moore_rank : moore_rank_statement.
Proof.
move=> K L n x; rewrite /ground_rank; set X := [tuple _ | _ < _]; set U := <<X>>%VS.
set M := \matrix_(i, j) _; have XE (j : 'I_n) : X`_j = x 0 j by rewrite nth_mktuple.
apply/eqP; rewrite eqn_leq; apply/andP; split.
  suff -> : M = \matrix_(i < n, l < \dim U) (vbasis U)`_l ^+ (#|K| ^ i)
                *m \matrix_(l, j) (coord (vbasis U) l (x 0 j))%:A by apply: mulmx_max_rank.
  apply/matrixP=> i j; rewrite !mxE.
  have xU : x 0 j \in U by rewrite -XE memv_span // mem_nth // size_tuple.
  rewrite [in LHS](coord_vbasis xU) power_linear.
  by apply: eq_bigr => l _; rewrite !mxE mulr_algr.
have dn : (\dim U <= n)%N by rewrite -[X in (_ <= X)%N](size_tuple X) dim_span.
suff /eqP <- : row_free (rowsub (widen_ord dn) M) by apply/mxrankS/rowsub_sub.
apply: inj_row_free => c /rowP null; apply/rowP=> i; rewrite mxE.
apply: (@too_many_roots K L U (c 0)) => y /coord_span ->.
under eq_bigr do rewrite power_linear mulr_sumr.
rewrite exchange_big big1 // => j _; under eq_bigr do rewrite -scalerAr.
rewrite -scaler_sumr; have := null j; rewrite !mxE => zero.
rewrite -[RHS](scaler0 _ (coord X j y)); congr (_ *: _); rewrite -[RHS]zero.
by apply: eq_bigr => l _; rewrite !mxE XE.
Qed.
