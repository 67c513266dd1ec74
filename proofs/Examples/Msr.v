(** The definitions on MSR codes are not vacuous, and a table of the extended generator. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext.
From Certify.Statements Require Import Msr.
From Certify.Proofs Require Import MsrCriterion Msr.
From Certify.Examples Require Import Superregular.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory tagnat.
Local Open Scope ring_scope.

(** The hypotheses of Theorem 6 can be met: every prime field has MSR codes of all shapes. *)
Example msr_codes_exist p n k m : prime p -> (0 < k <= n)%N ->
  exists (L : fieldExtType 'F_p) (G : nat -> 'M[L]_(k, n)), maximal_at G m /\ keeps_full_rank G m.
Proof.
move=> /(paper_field_exists n m)[L [alpha [large prim _]]] /andP[k0 kn].
exists L; eexists; apply: (msr_construction (rows := widen_ord kn) large prim k0) => //.
by move=> r r' [/ord_inj].
Qed.

(** There is a channel for all k ≤ n and j: the first k coordinates, at each time. *)
Example a_channel (K : fieldType) k n j :
  (k <= n)%N -> is_channel k j (fun=> pid_mx k : 'M[K]_(n, k)).
Proof. exact: coordinate_channel. Qed.

(** The repetition code of length 2 is MDS, and yet it is not MSR in either sense. *)
Section Repetition.
Variables (K : fieldType) (L : fieldExtType K).
Let G (j : nat) : 'M[L]_(1, 2) := const_mx 1.
Let difference : 'M[K]_(2, 1) := \col_i (-1) ^+ i.

Let rank_difference : \rank difference = 1%N.
Proof.
apply/eqP; rewrite eqn_leq rank_leq_col lt0n mxrank_eq0.
by apply/eqP => /matrixP/(_ 0 0)/eqP; rewrite !mxE oner_eq0.
Qed.

Let lost : packet G (fun=> 1) 0 *m map_mx (in_alg L) difference = 0.
Proof.
rewrite /packet big_ord1 mul1mx; apply/rowP => c.
by rewrite !mxE !big_ord_recl big_ord0 !mxE rmorph1 rmorphN1 !mul1r addr0 subrr.
Qed.

Example repetition_is_not_maximal : ~ maximal_at G 0.
Proof.
case=> /(_ (fun=> 1) (oner_neq0 _)); rewrite /sum_rank big_ord1.
by move/leq_trans/(_ (annihilator_bound lost)); rewrite rank_difference.
Qed.

Example repetition_loses_rank : ~ keeps_full_rank G 0.
Proof. by case/msr_criterion=> // _ /repetition_is_not_maximal. Qed.
End Repetition.

(** The table has [:: e] for the entry α^(q^e), and [::] for a zero. *)
Definition generator_table (n m : nat) (rows : seq nat) : seq (seq (seq nat)) :=
  let k := size rows in
  mkseq (fun R => mkseq (fun C =>
    if R %/ k <= C %/ n then [:: n * (C %/ n - R %/ k) + nth 0 rows (R %% k) + C %% n] else [::])
  (n * m.+1))%N (k * m.+1).

Lemma block_and_place b m (R : 'I_(\sum_(i < m) b)) :
  [/\ R < b * m, R %/ b = sig1 R & R %% b = sig2 R]%N.
Proof.
split; first by apply: leq_trans (ltn_ord R) _; rewrite big_const_ord iter_addn_0.
all: rewrite [nat_of_ord R]rect -(big_ord_widen _ (fun=> b) (ltnW (ltn_ord _))).
all: rewrite [X in (X + _)%N]big_const_ord iter_addn_0 mulnC.
  by rewrite divnMDl ?divn_small ?addn0 // (leq_ltn_trans _ (ltn_ord (sig2 R))).
by rewrite modnMDl modn_small.
Qed.

Lemma generator_tableE (K : fieldType) (L : fieldExtType K) q (alpha : L) k n m
    (rows : 'I_k -> 'I_n) R C :
  let table := generator_table n m [seq val (rows r) | r <- enum 'I_k] in
  extended_generator (chosen_rows q alpha rows) m R C =
  if nth [::] (nth [::] table R) C is [:: e] then alpha ^+ (q ^ e) else 0.
Proof.
have [Rfits Rdiv Rmod] := block_and_place R; have [Cfits Cdiv Cmod] := block_and_place C.
rewrite /generator_table size_map size_enum_ord /= !nth_mkseq // Rdiv Rmod Cdiv Cmod mxE.
by case: ifP => _; rewrite mxE // (nth_map (sig2 R)) ?size_enum_ord // nth_ord_enum.
Qed.
